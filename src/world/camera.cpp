#include "world/camera.h"

#include <algorithm>
#include <cmath>
#include <glm/ext/matrix_clip_space.hpp>
#define GLM_ENABLE_EXPERIMENTAL
#include <glm/gtx/euler_angles.hpp>

namespace foglab {
namespace {

// The least value of dot(point - eye, direction) in a box.
float leastAlong(const Bounds& box, glm::vec3 eye, glm::vec3 direction) {
  return glm::dot((box.min + box.max) / 2.0F - eye, direction) -
         glm::dot((box.max - box.min) / 2.0F, glm::abs(direction));
}

}  // namespace

glm::mat3 turnX(double radians) { return glm::dmat3(glm::eulerAngleX(radians)); }

glm::mat3 turnY(double radians) { return glm::dmat3(glm::eulerAngleY(radians)); }

Camera aimCamera(const Viewpoint& viewpoint, const Aim& aim, float aspect) {
  const float steepest = std::max(glm::radians(89.0F), std::abs(viewpoint.pitch));
  const float pitch = viewpoint.pitch + glm::radians(aim.pitch);
  const glm::mat3 axes = turnY(viewpoint.yaw + glm::radians(aim.yaw)) *
                         turnX(std::clamp(pitch, -steepest, steepest)) *
                         glm::mat3(glm::eulerAngleZ(viewpoint.roll));
  const float tanHalf = std::tan(glm::radians(aim.fov / 2));
  return {.eye = viewpoint.target + axes[2] * (viewpoint.distance / aim.zoom) + aim.shift,
          .axes = axes,
          .tanHalfFov = {tanHalf * aspect, tanHalf},
          .clip = aim.clip};
}

glm::vec3 toView(const Camera& camera, glm::vec3 worldPosition) {
  return (worldPosition - camera.eye) * camera.axes;
}

glm::mat4 viewMatrix(const Camera& camera) {
  glm::mat4 view(glm::transpose(camera.axes));
  view[3] = glm::vec4(toView(camera, glm::vec3(0)), 1);
  return view;
}

glm::mat4 projectionMatrix(const Camera& camera) {
  const glm::vec2 half = camera.tanHalfFov * camera.clip.near;
  return glm::frustum(-half.x, half.x, -half.y, half.y, camera.clip.near, camera.clip.far);
}

Ray rayThrough(const Camera& camera, glm::vec2 screen) {
  return {camera.eye, glm::normalize(camera.axes * glm::vec3(screen * camera.tanHalfFov, -1))};
}

float leastDepth(const Camera& camera, const Bounds& box) {
  return leastAlong(box, camera.eye, -camera.axes[2]);
}

bool mayBeInView(const Camera& camera, const Bounds& box) {
  for (int axis = 0; axis < 2; ++axis) {
    for (const float side : {-1.0F, 1.0F}) {
      const glm::vec3 outwards =
          camera.axes[axis] * side + camera.axes[2] * camera.tanHalfFov[axis];
      if (leastAlong(box, camera.eye, outwards) > 0) return false;
    }
  }
  return leastDepth(camera, box) <= camera.clip.far;
}

}  // namespace foglab
