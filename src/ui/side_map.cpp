
#include <cmath>
#include <glm/geometric.hpp>

#include "instruments/march.h"
#include "instruments/picking.h"
#include "text/format.h"
#include "ui/instruments.h"
#include "ui/widgets.h"

namespace foglab {
namespace {

// Rightwards along the ray's heading. Heights have a scale of their own.
struct Slice {
  Rect box;
  glm::vec3 eye;
  glm::vec3 heading;
  float range;
  float low;
  float high;

  [[nodiscard]] float yOf(float height) const {
    return ImLerp(box.Max.y, box.Min.y, ImClamp((height - low) / (high - low), -10.0F, 10.0F));
  }
  [[nodiscard]] ImVec2 at(glm::vec3 point) const {
    return {ImLerp(box.Min.x, box.Max.x, glm::dot(point - eye, heading) / range + kBehind),
            yOf(point.y)};
  }
  // `across` and `up` are shares of the box.
  [[nodiscard]] glm::vec3 pointAt(float across, float up) const {
    const glm::vec3 point = eye + heading * (across - kBehind) * range;
    return {point.x, ImLerp(low, high, up), point.z};
  }

  static constexpr float kBehind = 0.05F;
};

Slice sliceOf(const Frame& frame, const Ray& ray, Rect box) {
  const float range = marchLength(frame.settings);
  const float low = ImMin(frame.shadowBounds.min.y, ray.origin.y);
  const float top = frame.shadowBounds.max.y * (frame.settings.scene == Scene::Own ? 1 : 0.8F);
  const float high = ImMax(top, ray.origin.y);
  const float margin = ImMax((high - low) * 0.08F, ImMin(range / 20, 3.0F));
  const glm::vec3 heading = glm::normalize(glm::vec3(ray.direction.x, 0, ray.direction.z - 1e-9F));
  return {box, ray.origin, heading, range, low - margin, high + margin};
}

void drawDensity(const Frame& frame, const Fog& fog, const Slice& slice) {
  const int across = fog.noise > 0 ? 48 : 1;
  constexpr int kUp = 32;
  const auto share = [&](int x, int y) {
    return ImVec2(static_cast<float>(x) / static_cast<float>(across), static_cast<float>(y) / kUp);
  };
  const auto tint = [&](int x, int y) {
    const float density = patchyDensityAt(frame, fog, slice.pointAt(share(x, y).x, share(x, y).y));
    return toInk(toRgb({0xb8cdf0}), 0.85F * (1 - std::exp(-density * slice.range / 3)));
  };
  const auto corner = [&](int x, int y) {
    return ImLerp(slice.box.GetBL(), slice.box.GetTR(), share(x, y));
  };
  for (int y = 0; y < kUp; ++y) {
    for (int x = 0; x < across; ++x) {
      ImGui::GetWindowDrawList()->AddRectFilledMultiColor(corner(x, y + 1), corner(x + 1, y),
                                                          tint(x, y + 1), tint(x + 1, y + 1),
                                                          tint(x + 1, y), tint(x, y));
    }
  }
}

// Sounds the scene from above and from below. Ground has no underside, and so reaches the bottom.
void soundProfile(const Frame& frame, const Slice& slice, Profile& profile) {
  const Settings& settings = frame.settings;
  const Profile::Inputs inputs{
      slice.pointAt(0, 0), slice.pointAt(1, 1), sceneInfo(settings.scene).moves ? settings.time : 0,
      settings.scale,      settings.scene,      frame.geometry->newestMesh,
      settings.count,      frame.culling.drawn};
  if (std::exchange(profile.inputs, inputs) == inputs) return;
  const float depth = 2 * (slice.high - slice.low);
  for (int i = 0; i < Profile::kColumns; ++i) {
    const float across = (static_cast<float>(i) + 0.5F) / Profile::kColumns;
    const Ray down{slice.pointAt(across, 2), {0, -1, 0}};
    const auto top = castRay(frame, down, 0, depth);
    profile.columns[i].reset();
    if (!top) continue;
    const Ray up{slice.pointAt(across, 0), {0, 1, 0}};
    const auto bottom = castRay(frame, up, 0, depth);
    profile.columns[i] = {down.at(top->distance).y, bottom ? up.at(bottom->distance).y : slice.low,
                          top->material == Material::Water};
  }
}

void drawProfile(const Profile& profile, const Slice& slice) {
  const float width = slice.box.GetWidth() / Profile::kColumns;
  for (int i = 0; i < Profile::kColumns; ++i) {
    const auto& column = profile.columns[i];
    if (!column) continue;
    const float x = slice.box.Min.x + static_cast<float>(i) * width;
    fill({x, slice.yOf(column->top), x + width, slice.yOf(column->bottom) + 1},
         column->isWater ? rgba(0x2f6ea0) : rgba(0x5a4a32), 0);
  }
}

}  // namespace

void drawSideMap(Page& page, Rect box) {
  if (!page.probe) return;
  const Probe& probe = *page.probe;
  const DrawnFog& fog = page.frame.panes()[probe.pane].atmosphere.fog;
  const Slice slice = sliceOf(page.frame, probe.ray, box);
  ImDrawList& list = *ImGui::GetWindowDrawList();

  fill(box, ink::kWell, 0);
  drawDensity(page.frame, fog, slice);
  soundProfile(page.frame, slice, page.ui.instruments.profile);
  drawProfile(page.ui.instruments.profile, slice);
  const float base = std::floor(slice.yOf(fog.base));
  fill(rectAt(box.Min.x, base, box.GetWidth(), 1), ink::kKeyword, 0);
  drawTag({box.Max.x - 22, base}, "base", ink::kKeyword);

  const ImVec2 eye = slice.at(probe.ray.origin);
  const ImVec2 end = slice.at(probe.ray.at(probe.reading ? probe.reading->distance : slice.range));
  list.AddLine(eye, end, ink::kAccent, 1.6F);
  list.AddCircleFilled(eye, 4.5F, ink::kText);
  if (probe.reading) list.AddCircle(end, 5, ink::kAccent, 0, 2);
  const ShortText title = format("From the side, %s across", formatNumber(slice.range, 3).get());
  drawMapTitle(box, textWidth(Font::Small, title.get()) < box.GetWidth() - 8 ? title.get()
                                                                             : "From the side");
}

}  // namespace foglab
