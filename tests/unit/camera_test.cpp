#include "world/camera.h"

#include <gtest/gtest.h>

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include "frame/describe.h"
#include "random.h"

namespace foglab {
namespace {

Aim randomView(Random& random) {
  return {.yaw = random.between(-180, 180),
          .pitch = random.between(-85, 85),
          .zoom = random.scale(0.2F, 5),
          .fov = random.between(5, 140),
          .clip = {random.scale(0.05F, 1), random.scale(100, 1000)}};
}

TEST(Camera, StartsWhereTheArticlesPutIt) {
  World world;
  for (const auto& [scene, z] :
       {std::pair{Scene::Cube, 2}, {Scene::Row, 2}, {Scene::Ring, 0}, {Scene::Stone, 10}}) {
    const Camera camera = describeFrame({.scene = scene}, {0, 0, 160, 90}, world).camera;
    EXPECT_EQ(camera.eye, glm::vec3(0, 0, z));
    EXPECT_EQ(rayThrough(camera, {0, 0}).direction, glm::vec3(0, 0, -1));
  }
}

TEST(Camera, OrbitsItsTargetAndMatchesLookAtAndPerspective) {
  Random random(1);
  for (int i = 0; i < 500; ++i) {
    const Aim aim = randomView(random);
    const Viewpoint viewpoint{{1, 2, 3}, 6};
    const float aspect = random.scale(0.3F, 3);
    const Camera camera = aimCamera(viewpoint, aim, aspect);
    EXPECT_NEAR(glm::distance(camera.eye, viewpoint.target), 6 / aim.zoom, 1e-4);

    const glm::mat4 view = glm::lookAt(camera.eye, viewpoint.target, {0, 1, 0});
    const glm::mat4 projection =
        glm::perspective(glm::radians(aim.fov), aspect, aim.clip.near, aim.clip.far);
    for (int column = 0; column < 4; ++column) {
      EXPECT_LT(glm::distance(viewMatrix(camera)[column], view[column]), 1e-3);
      EXPECT_LT(glm::distance(projectionMatrix(camera)[column], projection[column]), 1e-3);
    }
  }
}

TEST(Camera, ProjectsARayBackToItsPixel) {
  Random random(2);
  for (int i = 0; i < 500; ++i) {
    const Camera camera = aimCamera({{1, 2, 3}, 6}, randomView(random), random.scale(0.3F, 3));
    const glm::vec2 screen{random.between(-1, 1), random.between(-1, 1)};
    const glm::vec4 point{rayThrough(camera, screen).at(20), 1};
    const glm::vec4 clip = projectionMatrix(camera) * viewMatrix(camera) * point;
    EXPECT_LT(glm::distance(glm::vec2(clip) / clip.w, screen), 1e-3);
  }
}

}  // namespace
}  // namespace foglab
