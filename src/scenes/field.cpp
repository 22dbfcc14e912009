#include "scenes/field.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <numbers>
#include <optional>

#include "fog/curves.h"
#include "scenes/scenes.h"

namespace foglab {
namespace {

constexpr float kChunkWidth = kChunkSide * kCubeSpacing;

int chunkTotal(int count) { return (count + kChunkCubes - 1) / kChunkCubes; }

int chunksAcross(int count) { return static_cast<int>(std::ceil(std::sqrt(chunkTotal(count)))); }

bool isVisible(const Bounds& box, const Camera& camera, const Culling& cut) {
  // Past the cut, the fog hides everything.
  const float depth = leastDepth(camera, box);
  const float distance = box.nearestTo(camera.eye);
  if (depth > cut.depth && distance > cut.distance) return false;
  return mayBeInView(camera, box);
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

float fieldHalfWidth(int count) {
  return static_cast<float>(chunksAcross(count)) * kChunkWidth / 2;
}

Viewpoint fieldViewpoint(const SceneInputs& inputs) {
  constexpr double kSpeed = 4;
  const float radius = std::min(fieldHalfWidth(inputs.count) / 2, 70.0F);
  const double angle = std::fmod(inputs.time * kSpeed / radius, 2 * std::numbers::pi);
  return {.target = turnY(angle) * glm::vec3(radius, 5, 0),
          .yaw = static_cast<float>(angle),
          .pitch = -0.3F};
}

// There are too many cubes to arrange them all: selectChunks adds those that the camera needs.
void arrangeField(const SceneInputs& inputs, Geometry& geometry) {
  geometry.put({.transform = glm::mat4x3(fieldHalfWidth(inputs.count) + 60)});
  geometry.draw({groundMesh(), Material::Painted, MapMark::None});
}

Mesh buildChunk() {
  const Mesh& cube = *cubeMesh();
  Mesh mesh;
  for (int i = 0; i < kChunkCubes; ++i) {
    const auto first = static_cast<std::uint32_t>(mesh.vertices.size());
    for (const Vertex& vertex : cube.vertices) mesh.vertices.push_back(vertex);
    for (const std::uint32_t index : cube.indices) mesh.indices.push_back(first + index);
  }
  return mesh;
}

}  // namespace

SharedMesh chunkMesh() {
  static const SharedMesh mesh = finishMesh(buildChunk());
  return mesh;
}

Instance cubeOfChunk(const Instance& chunk, int cube) {
  const glm::vec3 offset = glm::vec3(cube % kChunkSide, 0, cube / kChunkSide) * kCubeSpacing;
  return place(chunk.toWorld(offset), turnY(cube * 5 % 13 * 0.24) * chunk.transform[0].x);
}

Bounds chunkBounds(const Instance& chunk) {
  const float scale = chunk.transform[0].x;  // a chunk is never turned
  const glm::vec3 half = glm::vec3(0.71F, 0.5F, 0.71F) * scale;
  const glm::vec3 first = chunk.transform[3];
  return {first - half, first + glm::vec3(scale, 0, scale) * (kChunkWidth - kCubeSpacing) + half};
}

Culling selectChunks(const ChunkRequest& request, Camera camera, Geometry& geometry) {
  constexpr float kShadowRadius = 48;
  const int across = chunksAcross(request.count);
  const float halfWidth = fieldHalfWidth(request.count);
  Culling culling = request.cut;

  // The search runs in the field's own units.
  const Culling cut{culling.depth / geometry.scale, culling.distance / geometry.scale};
  camera.eye /= geometry.scale;
  camera.clip.far /= geometry.scale;
  geometry.shadowBounds = {{camera.eye.x - kShadowRadius, 0, camera.eye.z - kShadowRadius},
                           {camera.eye.x + kShadowRadius, 1, camera.eye.z + kShadowRadius}};
  const auto isWanted = [&](const Bounds& box) {
    return !request.cull || isVisible(box, camera, cut) ||
           (request.shadows && overlaps(box, geometry.shadowBounds));
  };

  // Walk outwards from the camera, so that the work depends on the fog and not on the count.
  const float farthest = std::max(cut.depth * cornerStretch(camera.tanHalfFov), cut.distance);
  const float rings = request.cull && !request.shadows ? farthest / kChunkWidth + 2 : 1e9F;
  const glm::ivec2 home =
      glm::floor((glm::vec2(camera.eye.x, camera.eye.z) + halfWidth) / kChunkWidth);
  std::optional<Instance> shortChunk;
  for (int ring = 0; ring <= across && static_cast<float>(ring) < rings; ++ring) {
    for (int step = 0; step < std::max(8 * ring, 1) && !culling.limited; ++step) {
      const glm::ivec2 cell = home + ringCell(ring, step);
      const int cubes = cubesInCell(cell, across, request.count);
      if (cubes == 0) continue;
      const glm::vec2 corner = glm::vec2(cell) * kChunkWidth - halfWidth + kCubeSpacing / 2;
      Instance chunk = place({corner.x, 0.5F, corner.y});
      chunk.shade = static_cast<float>(cubes);

      if (!isWanted(chunkBounds(chunk))) continue;
      culling.limited = culling.drawn + cubes > request.budget;
      if (culling.limited) break;
      culling.drawn += cubes;
      if (cubes < kChunkCubes) {
        shortChunk = chunk;
      } else {
        geometry.put(chunk);
      }
    }
  }
  if (shortChunk) geometry.put(*shortChunk);
  geometry.draw({.mesh = cubeMesh(), .chunked = true}).copies = culling.drawn;
  // The cubes go before the ground, which they then spare much shading.
  std::swap(geometry.batches.front(), geometry.batches.back());
  return culling;
}

constexpr SceneInfo kFieldScene{
    .choice = {"field", "Field",
               "Up to a million cubes. Those that the fog hides need not be drawn at all."},
    .range = 200,
    .near = 4,
    .far = 48,
    .density = 0.045F,
    .falloff = 0.5F,
    .base = 2,
    .orbits = false,
    .hasChunks = true,
    .pixelCost = 3,
    .viewpoint = fieldViewpoint,
    .arrange = arrangeField};

}  // namespace foglab
