#include "ui/layout.h"

#include <cmath>

namespace foglab {
namespace {

float wantedLessonHeight(const Settings& settings, float width) {
  // A narrow card opens its code over the picture.
  if (width < 800) return 212;
  // The ring's listings are short, and the view from outside needs the room.
  return settings.scene == Scene::Ring ? 200 : 240;
}

}  // namespace

PageLayout layOutPage(const Settings& settings, ImVec2 cssSize) {
  constexpr float kPanelWidth = 360;
  if (!settings.ui) return {.size = cssSize, .scene = {{0, 0}, cssSize}};

  const float roominess =
      ImMin(ImMax(cssSize.x, cssSize.y) / 1680, ImMin(cssSize.x, cssSize.y) / 900);
  const float zoom = ImMax(std::floor(roominess * 4) / 4, 1.0F);
  const ImVec2 size = cssSize / zoom;
  PageLayout layout{.zoom = zoom, .size = size, .scene = {{0, 0}, size}};
  // Under the picture of a low, wide screen there would be no room for a slider.
  const bool isLow = size.y < 440 && size.x >= 560;
  layout.stacked = (size.x < 700 && !isLow) || size.y > size.x;
  // The scene ends on a whole CSS pixel.
  const auto snapped = [&](float points) { return std::floor(points * zoom) / zoom; };
  ImVec2& corner = layout.scene.Max;
  const float lessonHeight =
      settings.lesson
          ? ImMin(wantedLessonHeight(settings, size.x - (layout.stacked ? 0 : kPanelWidth)),
                  std::floor(size.y * (layout.stacked ? 0.37F : 0.45F)))
          : 0;
  if (layout.stacked) {
    const float panelHeight =
        ImMin(std::floor(size.y / 2), 480.0F) - std::floor(lessonHeight * 0.6F);
    corner.y = std::ceil((size.y - panelHeight - lessonHeight) * zoom) / zoom;
    layout.panel = {{0, corner.y + lessonHeight}, size};
  } else {
    corner.x = snapped(size.x - ImMin(kPanelWidth, ImMax(size.x / 2 + 10, 320.0F)));
    if (settings.lesson) corner.y = snapped(size.y - lessonHeight);
    layout.panel = {{corner.x, 0}, size};
  }
  if (settings.lesson) {
    layout.lesson = {0, corner.y, corner.x, layout.stacked ? layout.panel.Min.y : size.y};
    // Under a narrow picture the sentence and its controls would not fit.
    if (!layout.stacked && corner.x < 440) {
      layout.lesson.Max.x = size.x;
      layout.panel.Max.y = corner.y;
    }
  }
  layout.panelFoot = layout.panel.Max.y;
  return layout;
}

}  // namespace foglab
