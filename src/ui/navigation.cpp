#include "ui/navigation.h"

#include <cmath>
#include <glm/trigonometric.hpp>

#include "frame/describe.h"
#include "scenes/own.h"
#include "text/format.h"

namespace foglab {
namespace {

double withinHalfTurn(double degrees) { return degrees - 360 * std::rint(degrees / 360); }

// Both in the level's own units.
Camera levelCamera(const Settings& settings) {
  return aimCamera(ownLevel().viewpoint, aimOf(settings), 1);
}
float orbitRadius(const Settings& settings) {
  return ownLevel().viewpoint.distance / settings.zoom;
}

void shiftCamera(const Ui& ui, Editor& editor, glm::vec3 step) {
  // Finer than a pixel at any zoom, and no finer, so that links stay short.
  const double steps = powerOfTen(5 - std::floor(std::log10(ownLevel().viewpoint.distance)));
  int axis = 0;
  for (const Key key : {Key::PanX, Key::Lift, Key::PanZ}) {
    const double value = setting(key).field.get(editor.settings()) + step[axis++];
    editor.apply(SetValue{key, std::round(value * steps) / steps + 0.0}, ui.input.drag);
  }
}

}  // namespace

void setRounded(const Ui& ui, Editor& editor, Key key, double value) {
  editor.apply(SetValue{key, std::round(value * 1000) / 1000}, ui.input.drag);
}

void turnCamera(const Ui& ui, Editor& editor, ImVec2 points) {
  const Settings& settings = editor.settings();
  const float onTheSpot = settings.fov / ImMax(ui.layout.scene.GetHeight(), 1.0F);
  const float orbit = sceneInfo(settings.scene).outdoors && !canRoam(settings) ? -0.12F : -0.3F;
  const ImVec2 degrees = points * (applies(setting(Key::Zoom), settings) ? orbit : onTheSpot);
  setRounded(ui, editor, Key::Yaw, withinHalfTurn(settings.yaw + degrees.x));
  setRounded(ui, editor, Key::Pitch, settings.pitch + degrees.y);
}

void panCamera(const Ui& ui, Editor& editor, ImVec2 points) {
  points *=
      2 * levelCamera(editor.settings()).tanHalfFov.y / ImMax(ui.layout.scene.GetHeight(), 1.0F);
  moveCamera(ui, editor, {-points.x, points.y, 0});
}

void zoomCamera(const Ui& ui, Editor& editor, float factor) {
  // From here on the camera pushes what it circles ahead of it, and so never comes to a stop.
  constexpr float kClosest = 4;
  const Settings& settings = editor.settings();
  if (canRoam(settings) && factor > 1 && settings.zoom >= kClosest) {
    moveCamera(ui, editor, {0, 0, 1 - factor});
  } else if (applies(setting(Key::Zoom), settings)) {
    setRounded(ui, editor, Key::Zoom, settings.zoom * factor);
  } else {
    // A camera that circles nothing zooms with its lens.
    setRounded(ui, editor, Key::Fov, settings.fov / factor);
  }
}

void moveCamera(const Ui& ui, Editor& editor, glm::vec3 step) {
  const Settings& settings = editor.settings();
  if (!canRoam(settings)) return;
  shiftCamera(ui, editor, levelCamera(settings).axes * step * orbitRadius(settings));
}

void goTo(const Ui& ui, Editor& editor, const Ray& ray, float distance) {
  const Settings& settings = editor.settings();
  const Viewpoint& first = ownLevel().viewpoint;
  const glm::vec3 way = ray.direction;
  const glm::vec3 point = ray.at(distance) / settings.scale;
  const float left = 0.4F * distance / settings.scale;
  setRounded(ui, editor, Key::Yaw,
             withinHalfTurn(glm::degrees(std::atan2(-way.x, -way.z) - first.yaw)));
  setRounded(ui, editor, Key::Pitch, glm::degrees(std::asin(way.y) - first.pitch));
  setRounded(ui, editor, Key::Zoom, first.distance / left);
  const Camera turned = levelCamera(settings);
  shiftCamera(ui, editor, point + turned.axes[2] * left - turned.eye);
}

}  // namespace foglab
