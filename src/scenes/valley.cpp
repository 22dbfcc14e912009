#include "scenes/valley.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <numbers>

#include "colour/srgb.h"
#include "scenes/scenes.h"
#include "world/noise.h"

namespace foglab {
namespace {

constexpr float kPi = std::numbers::pi_v<float>;
constexpr float kValleyRadius = 1080;

// A ring of hills. Ahead of the camera it dips to a pass, so that the next one shows through.
struct Ridge {
  float radius;
  float width;
  float height;
  float passX;
  float passWidth;
  float passDepth;  // as a share of the height
};

constexpr auto kRidges = std::to_array<Ridge>({
    {160, 62, 44, 40, 120, 1.1F},
    {285, 85, 92, -80, 200, 0.86F},
    {440, 110, 140, 130, 260, 0.72F},
    {650, 150, 205, -130, 330, 0.6F},
    {920, 200, 300, 150, 330, 0.5F},
});

// Wooded islands and spits in the lake.
struct Knoll {
  glm::vec2 centre;
  glm::vec2 radii;
  float height;
};

constexpr auto kKnolls = std::to_array<Knoll>({
    {{-38, 54}, {23, 15}, 12},
    {{36, 8}, {92, 15}, 13},
    {{-84, -62}, {84, 22}, 20},
});

float knollHeight(glm::vec2 at) {
  float height = 0;
  for (const Knoll& knoll : kKnolls) {
    const float x = (at.x - knoll.centre.x) / knoll.radii.x;
    const float z = (at.y - knoll.centre.y) / knoll.radii.y;
    const float inside = 1 - (x * x + z * z) / 2;
    if (inside > 0) height += knoll.height * inside * inside;
  }
  return height;
}

// Sharp crests, from 0 to 1.
float crests(glm::vec2 at, int seed) {
  float sum = 0;
  float weight = 0.54F;
  for (int octave = 0; octave < 4; ++octave) {
    sum += weight * (1 - std::abs(2 * valueNoise(at, seed + octave) - 1));
    at = glm::vec2(1.7F * at.x - 1.2F * at.y, 1.2F * at.x + 1.7F * at.y);
    weight *= 0.48F;
  }
  return sum;
}

// The ground's height at (x, z).
float valleyHeight(glm::vec2 at, int seed) {
  seed *= 64;
  const float radius = glm::length(at);
  const float wander = radius * (0.84F + 0.32F * valueNoise(at / (70 + radius / 4), seed + 10));
  const float ahead = glm::smoothstep(-40.0F, 60.0F, -at.y);
  float hills = 0;
  for (const Ridge& ridge : kRidges) {
    const float across = 1 - std::abs(wander - ridge.radius) / ridge.width;
    if (across <= 0) continue;
    // The camera's side of the lake is a shore, with the first ridge out of its way.
    const bool first = &ridge == kRidges.data();
    const float pass = (at.x - ridge.passX * ahead) / ridge.passWidth;
    const float dip = ridge.passDepth * std::exp(-pass * pass) * (first ? 1 : ahead);
    const float jagged = 0.55F + 0.65F * crests(at / (ridge.width * 1.1F), seed);
    hills = std::max(hills, ridge.height * (1 - dip) * jagged * across * (1.25F - 0.25F * across));
  }

  const float basin = -9 + 14 * glm::smoothstep(70.0F, 215.0F, wander);
  return basin + hills + knollHeight(at) + 2.5F * valueNoise(at / 13.0F, seed + 11);
}

// `turn` runs from -1 to 1 and `out` from 0 to 1. Even steps crowd where the camera looks.
glm::vec2 spread(float turn, float out) {
  const float angle = kPi * turn * (0.4F + 0.6F * turn * turn);
  return glm::vec2(std::sin(angle), -std::cos(angle)) * kValleyRadius * out * (0.4F + 0.6F * out);
}

float woodland(glm::vec2 at, int seed) {
  return valueNoise(at / 46.0F, seed + 20) + knollHeight(at) / 24;
}

glm::vec3 groundColour(const Vertex& vertex, int seed) {
  const glm::vec2 at{vertex.position.x, vertex.position.z};
  const float y = vertex.position.y;
  const float rough = y + 50 * (valueNoise(at / 30.0F, seed + 30) - 0.5F);
  glm::vec3 colour = toRgb({0x0b3345});
  const auto cover = [&](std::uint32_t hex, float from, float to, float value) {
    colour = glm::mix(colour, toRgb({hex}), glm::smoothstep(from, to, value));
  };
  cover(0xb9ad84, -6, 0.3F, y);
  cover(0x5f8a44, 0.3F, 1.6F, y);
  cover(0x21493a, 0.15F, 0.6F, woodland(at, seed) * std::clamp(y / 3, 0.0F, 1.0F) + y / 140);
  cover(0x3c4660, 80, 170, rough + 70 * (0.8F - vertex.normal.y));
  cover(0xe8eefa, 235, 270, rough);
  return colour;
}

constexpr std::uint32_t kSectors = 300;
constexpr std::uint32_t kRings = 100;

// The two triangles between vertex `i`, the next in its ring, and the ring inside.
void addCell(Mesh& mesh, std::uint32_t i, std::uint32_t sectors) {
  const std::uint32_t after = i - i % sectors + (i + 1) % sectors;
  for (const std::uint32_t index : {i - sectors, after, i, i - sectors, after - sectors, after}) {
    mesh.indices.push_back(index);
  }
}

Mesh terrainMesh(int seed) {
  Mesh mesh;
  mesh.vertices.resize(std::size_t{kSectors} * (kRings + 1));
  mesh.indices.reserve(std::size_t{kSectors} * kRings * 6);
  for (std::uint32_t i = 0; i < mesh.vertices.size(); ++i) {
    const std::uint32_t ring = i / kSectors;
    const glm::vec2 at = spread(static_cast<float>(i % kSectors) * 2 / kSectors - 1,
                                static_cast<float>(ring) / kRings);
    mesh.vertices[i].position = {at.x, valleyHeight(at, seed), at.y};
  }
  for (std::uint32_t i = kSectors; i < mesh.vertices.size(); ++i) {
    const std::uint32_t start = i - i % kSectors;
    const std::uint32_t before = start + (i + kSectors - 1) % kSectors;
    const std::uint32_t after = start + (i + 1) % kSectors;
    const std::uint32_t outer = i + kSectors < mesh.vertices.size() ? i + kSectors : i;
    const auto at = [&](std::uint32_t index) { return mesh.vertices[index].position; };
    mesh.vertices[i].normal =
        glm::normalize(glm::cross(at(after) - at(before), at(outer) - at(i - kSectors)));
    addCell(mesh, i, kSectors);
  }
  for (Vertex& vertex : mesh.vertices) vertex.colour = groundColour(vertex, seed);
  return mesh;
}

// Each tier is a cone, darker towards its skirt: its bottom, its top and its radius.
Mesh conesMesh(std::initializer_list<glm::vec3> tiers) {
  constexpr int kSides = 5;
  Mesh mesh;
  for (const glm::vec3 tier : tiers) {
    std::vector<Vertex> fan{{.position = {0, tier.y, 0}, .colour = toRgb({0x3f6f45})}};
    for (int side = 0; side <= kSides; ++side) {
      const glm::vec3 out = turnY(2 * kPi * static_cast<float>(side) / kSides + 4 * tier.x)[0];
      fan.push_back({.position = out * tier.z + glm::vec3(0, tier.x, 0),
                     .normal = glm::normalize(out + glm::vec3(0, 0.45F, 0)),
                     .colour = toRgb({0x1d4232})});
    }
    addPolygon(mesh, fan);
  }
  return mesh;
}

// A spruce of height 1.
Mesh treeMesh() { return conesMesh({{0, 0.6F, 0.18F}, {0.3F, 0.8F, 0.135F}, {0.56F, 1, 0.09F}}); }

// A quarter of the terrain's cells, and the trees, the far ones as one cone each. They are one
// mesh because a software rasteriser spends more on starting an instance than on a tree.
Mesh coarseLandMesh(const Valley& valley) {
  const Mesh& terrain = *valley.terrain;
  Mesh mesh;
  mesh.vertices.reserve(terrain.vertices.size());
  for (std::uint32_t i = 0; i < terrain.vertices.size(); i += 2) {
    if (i / kSectors % 2 != 0) continue;
    if (i >= kSectors) {
      addCell(mesh, static_cast<std::uint32_t>(mesh.vertices.size()), kSectors / 2);
    }
    mesh.vertices.push_back(terrain.vertices[i]);
  }
  const Mesh far = conesMesh({{0, 1, 0.18F}});
  for (const Instance& tree : valley.trees) {
    const Mesh& shape = glm::length(tree.transform[3]) < 130 ? *valley.tree : far;
    for (const std::uint32_t index : shape.indices) {
      mesh.indices.push_back(static_cast<std::uint32_t>(mesh.vertices.size()) + index);
    }
    for (const Vertex& vertex : shape.vertices) {
      mesh.vertices.push_back({.position = tree.toWorld(vertex.position),
                               .normal = glm::mat3(tree.transform) * vertex.normal,
                               .colour = vertex.colour * tree.shade});
    }
  }
  return mesh;
}

std::vector<Instance> plantTrees(int seed) {
  constexpr std::size_t kTrees = 1800;
  std::vector<Instance> trees;
  trees.reserve(kTrees);
  for (int attempt = 0; attempt < 20000 && trees.size() < kTrees; ++attempt) {
    const auto chance = [&](int which) { return hash(attempt, which, seed); };
    const glm::vec2 at = spread(chance(0) * 2 - 1, 0.46F * chance(1));
    if (woodland(at, seed) < 0.2F + 0.35F * chance(2)) continue;
    // Trees near the camera stand apart, so that light falls between them.
    const auto crowds = [&](const Instance& tree) {
      return std::abs(tree.transform[3].x - at.x) + std::abs(tree.transform[3].z - at.y) < 6;
    };
    const float y = valleyHeight(at, seed);
    if (y < 1 || y > 80) continue;
    if (glm::length(at) < 120 && std::any_of(trees.begin(), trees.end(), crowds)) continue;
    trees.push_back(place({at.x, y - 0.8F, at.y}, turnY(chance(3) * 6) * (8 + 11 * chance(4))));
    trees.back().shade = 0.75F + 0.5F * chance(5);
  }
  return trees;
}

Mesh lakeMesh() {
  constexpr int kCorners = 24;
  std::vector<Vertex> fan(kCorners + 2, {.colour = toRgb({0x1d5c78})});
  for (int i = 0; i <= kCorners; ++i) {
    fan[i + 1].position = turnY(2 * kPi * static_cast<float>(i % kCorners) / kCorners)[0] * 260.0F;
  }
  Mesh mesh;
  addPolygon(mesh, fan);
  return mesh;
}

void arrangeValley(const SceneInputs& inputs, Geometry& geometry) {
  static const SharedMesh lake = finishMesh(lakeMesh());
  Valley& valley = inputs.store.valley;
  if (valley.seed != inputs.seed) {
    valley = {.seed = inputs.seed};  // first, so that the new meshes reuse the old ones' memory
    valley.terrain = finishMesh(terrainMesh(inputs.seed));
    valley.tree = finishMesh(treeMesh());
    valley.trees = plantTrees(inputs.seed);
    valley.coarseLand = finishMesh(coarseLandMesh(valley));
  }
  for (const Instance& tree : valley.trees) geometry.put(tree);
  geometry.draw({valley.tree, Material::Lit, MapMark::None}).fixed = true;
  geometry.drawOne({valley.terrain, Material::Lit, MapMark::None});
  const Batch water = geometry.drawOne({lake, Material::Water, MapMark::None});
  geometry.draftBatches = {geometry.drawOne({valley.coarseLand, Material::Lit}), water};
  geometry.batches.pop_back();  // the coarse land is for drafts alone
  geometry.shadowBounds = {{-460, -10, -kValleyRadius}, {460, valley.terrain->bounds.max.y, 300}};
}

}  // namespace

constexpr SceneInfo kValleyScene{
    .choice = {"valley", "Valley",
               "Ridges fade one behind another. Height fog pools between them. Hour is in the "
               "World tab."},
    .range = 1200,
    .near = 0,
    .far = 1000,
    .density = 0.0024F,
    .falloff = 0.035F,
    .base = 50,
    .fov = 45,
    .leastWidth = 50,
    .moves = false,
    .textured = false,
    .outdoors = true,
    .hasSeed = true,
    .pixelCost = 12,
    .viewpoint =
        [](const SceneInputs&) {
          return Viewpoint{.target = {0, 32, 0}, .distance = 160, .pitch = 0.04F};
        },
    .arrange = arrangeValley,
    .lowestEye = [](glm::vec2 at, int seed) { return std::max(valleyHeight(at, seed), 0.0F) + 4; },
    .relief = valleyHeight,
    .reliefRadius = kValleyRadius};

}  // namespace foglab
