#include "scenes/field.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <numbers>
#include <optional>

#include "frame/fog_cut.h"

namespace foglab {
namespace {

constexpr float kChunkWidth = kChunkSide * kCubeSpacing;

int chunkTotal(int count) { return (count + kChunkCubes - 1) / kChunkCubes; }

int chunksAcross(int count) { return static_cast<int>(std::ceil(std::sqrt(chunkTotal(count)))); }

// The least value of dot(point - eye, direction) in a box.
float leastAlong(const Bounds& box, glm::vec3 eye, glm::vec3 direction) {
  return glm::dot((box.min + box.max) / 2.0F - eye, direction) -
         glm::dot((box.max - box.min) / 2.0F, glm::abs(direction));
}

bool isVisible(const Bounds& box, const Camera& camera, const Culling& cut) {
  const float depth = leastAlong(box, camera.eye, -camera.axes[2]);
  if (depth > camera.clip.far) return false;
  if (depth > cut.depth && box.nearestTo(camera.eye) > cut.distance) return false;
  for (int axis = 0; axis < 2; ++axis) {
    for (const float side : {-1.0F, 1.0F}) {
      const glm::vec3 outwards =
          camera.axes[axis] * side + camera.axes[2] * camera.tanHalfFov[axis];
      if (leastAlong(box, camera.eye, outwards) > 0) return false;
    }
  }
  return true;
}

bool overlaps(const Bounds& a, const Bounds& b) {
  return a.min.x <= b.max.x && b.min.x <= a.max.x && a.min.z <= b.max.z && b.min.z <= a.max.z;
}

// Chunks fill row by row, so the last row may be short and so may its last chunk.
int cubesInCell(glm::ivec2 cell, int across, int count) {
  if (cell.x < 0 || cell.x >= across || cell.y < 0) return 0;
  return std::clamp(count - (cell.y * across + cell.x) * kChunkCubes, 0, kChunkCubes);
}

// Step `index` of the 8 x `ring` steps around a square ring.
glm::ivec2 ringCell(int ring, int index) {
  if (ring == 0) return {0, 0};
  const int along = index / 4 - ring;
  const std::array<glm::ivec2, 4> sides{
      {{along, -ring}, {ring, along}, {-along, ring}, {-ring, -along}}};
  return sides[index % 4];
}

}  // namespace

float fieldHalfWidth(int count) {
  return static_cast<float>(chunksAcross(count)) * kChunkWidth / 2;
}

Viewpoint fieldViewpoint(const Settings& settings) {
  constexpr double kSpeed = 4;
  const float radius = std::min(fieldHalfWidth(settings.count) / 2, 70.0F);
  const double angle = std::fmod(settings.time * kSpeed / radius, 2 * std::numbers::pi);
  return {.target = turnY(angle) * glm::vec3(radius, 5, 0),
          .yaw = static_cast<float>(angle),
          .pitch = -0.3F};
}

Bounds fieldShadowBounds(const Camera& camera) {
  constexpr float kReach = 48;
  return {{camera.eye.x - kReach, 0, camera.eye.z - kReach},
          {camera.eye.x + kReach, 1, camera.eye.z + kReach}};
}

Instance cubeOfChunk(const Instance& chunk, int cube) {
  const glm::vec3 offset = glm::vec3(cube % kChunkSide, 0, cube / kChunkSide) * kCubeSpacing;
  return place(chunk.transform[3] + offset, turnY(cube * 5 % 13 * 0.24));
}

Bounds chunkBounds(const Instance& chunk) {
  const glm::vec3 half{0.71F, 0.5F, 0.71F};
  const glm::vec3 first = chunk.transform[3];
  return {first - half, first + glm::vec3(1, 0, 1) * (kChunkWidth - kCubeSpacing) + half};
}

Culling selectChunks(const Frame& frame, int budget, std::vector<Instance>& chunks) {
  const Camera& camera = frame.camera;
  const int count = frame.settings.count;
  const int across = chunksAcross(count);
  const float halfWidth = fieldHalfWidth(count);
  const bool cull = frame.settings.cull;
  const bool shadows = std::any_of(frame.panes().begin(), frame.panes().end(),
                                   [](const Pane& pane) { return pane.atmosphere.fog.shadows; });
  const Bounds casters = fieldShadowBounds(camera);
  Culling culling = cull ? findFogCut(frame) : Culling{};
  budget /= static_cast<int>(frame.paneTotal);

  const auto isWanted = [&](const Bounds& box) {
    return !cull || isVisible(box, camera, culling) || (shadows && overlaps(box, casters));
  };

  // Walk outwards from the camera, so that the work depends on the fog and not on the count.
  const float reach = std::max(culling.depth * cornerStretch(camera), culling.distance);
  const float rings = cull && !shadows ? reach / kChunkWidth + 2 : 1e9F;
  const glm::ivec2 home =
      glm::floor((glm::vec2(camera.eye.x, camera.eye.z) + halfWidth) / kChunkWidth);
  std::optional<Instance> shortChunk;
  for (int ring = 0; ring <= across && static_cast<float>(ring) < rings; ++ring) {
    for (int step = 0; step < std::max(8 * ring, 1) && !culling.limited; ++step) {
      const glm::ivec2 cell = home + ringCell(ring, step);
      const int cubes = cubesInCell(cell, across, count);
      if (cubes == 0) continue;
      const glm::vec2 corner = glm::vec2(cell) * kChunkWidth - halfWidth + kCubeSpacing / 2;
      const Instance chunk = place({corner.x, 0.5F, corner.y});

      if (!isWanted(chunkBounds(chunk))) continue;
      culling.limited = culling.drawn + cubes > budget;
      if (culling.limited) break;
      culling.drawn += cubes;
      if (cubes < kChunkCubes) {
        shortChunk = chunk;
      } else {
        chunks.push_back(chunk);
      }
    }
  }
  if (shortChunk) chunks.push_back(*shortChunk);
  return culling;
}

}  // namespace foglab
