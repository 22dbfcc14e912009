#pragma once

#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>

#include "fog/fog.h"
#include "world/mesh.h"

namespace foglab {

// Where a scene puts the camera before the visitor turns, tilts or zooms. Angles are in radians.
struct Viewpoint {
  glm::vec3 target{0};
  float distance = 0;
  float yaw = 0;
  float pitch = 0;
  float roll = 0;
};

// What the visitor does to that. Angles are in degrees.
struct Aim {
  float yaw = 0;
  float pitch = 0;
  float zoom = 1;
  glm::vec3 shift{0};
  float fov = 60;
  Clip clip;
};

struct Camera {
  glm::vec3 eye{0};
  glm::mat3 axes{1};  // right, up and backwards, in world space
  glm::vec2 tanHalfFov{1};
  Clip clip;
};

// `direction` is a unit vector in world space.
struct Ray {
  glm::vec3 origin{0};
  glm::vec3 direction{0, 0, -1};

  [[nodiscard]] glm::vec3 at(float distance) const { return origin + direction * distance; }
};

// In doubles, because an angle that grows with time would lose its fraction in a float.
glm::mat3 turnX(double radians);
glm::mat3 turnY(double radians);

Camera aimCamera(const Viewpoint& viewpoint, const Aim& aim, float aspect);

glm::vec3 toView(const Camera& camera, glm::vec3 worldPosition);
glm::mat4 viewMatrix(const Camera& camera);
glm::mat4 projectionMatrix(const Camera& camera);

// `screen` runs from -1 to 1, rightwards and upwards.
Ray rayThrough(const Camera& camera, glm::vec2 screen);

float leastDepth(const Camera& camera, const Bounds& box);

// False only if the box lies wholly outside one side of the frustum, or past its far plane.
bool mayBeInView(const Camera& camera, const Bounds& box);

}  // namespace foglab
