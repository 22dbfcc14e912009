#include "scenes/layouts.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>
#include <numbers>

#include "scenes/field.h"
#include "world/shapes.h"

namespace foglab {
namespace {

constexpr double kTurn = 2 * std::numbers::pi;

const Mesh& meshOf(World& world, Shape shape) {
  constexpr std::array kBuilders{cubeMesh, groundMesh, quadsMesh};
  const auto index = static_cast<std::size_t>(shape);
  Mesh& mesh = world.meshes[index];
  if (mesh.vertices.empty()) {
    mesh = kBuilders[index]();
    measureMesh(mesh);
  }
  return mesh;
}

Batch& add(Frame& frame, Batch batch) {
  if (batch.copies == 0) batch.copies = static_cast<int>(batch.instances.size());
  return frame.batchStore[frame.batchTotal++] = batch;
}

void addSingle(Frame& frame, World& world, Shape shape, Material material, Instance instance = {}) {
  world.single = instance;
  add(frame, {shape, material, &meshOf(world, shape), {&world.single, 1}});
}

// Draws a cube for each of world.instances.
Batch& addCubes(Frame& frame, World& world) {
  for (const Instance& cube : world.instances) {
    frame.shadowBounds.include(cube.transform[3] - 1.0F);
    frame.shadowBounds.include(cube.transform[3] + 1.0F);
  }
  return add(frame,
             {Shape::Cube, Material::Textured, &meshOf(world, Shape::Cube), world.instances});
}

glm::mat3 tumble(double time, double lead) {
  return turnX(-0.4 * time + lead) * turnY(-0.7 * time + lead);
}

void arrangeCube(Frame& frame, World& world) {
  world.instances.push_back(place(glm::vec3(0), tumble(frame.settings.time, 0)));
  addCubes(frame, world).spins = true;
}

void arrangeRow(Frame& frame, World& world) {
  for (int i = 0; i < 40; ++i) {
    world.instances.push_back(
        place({-2 + 1.1 * i, 0, -1.4 * i}, tumble(frame.settings.time, 0.1 * i)));
  }
  addCubes(frame, world).spins = true;
}

void arrangeRing(Frame& frame, World& world) {
  for (int i = 0; i < 8; ++i) {
    const glm::mat3 axes = turnY(kTurn * i / 8);
    world.instances.push_back(place(axes * glm::vec3(0, 0, -5), axes));
  }
  addCubes(frame, world);
}

void arrangeStone(Frame& frame, World& world) {
  world.instances.push_back(place(glm::vec3(0), turnY(glm::radians(60 * frame.settings.time))));
  addCubes(frame, world).spins = true;
}

// Small cubes, whose fog is right at any stage, show up what is wrong with the floor's.
void arrangeFloor(Frame& frame, World& world) {
  for (int i = 0; i < 14; ++i) {
    const glm::vec3 position{i % 2 == 0 ? -2.6 : 2.6, 0.5, -4.5 - 2.2 * i};
    world.instances.push_back(place(position, turnY(0.3 * frame.settings.time + i)));
  }
  addCubes(frame, world).spins = true;
  Instance floor = place(glm::vec3(0), glm::mat3(40));
  floor.shade = 0.4F;
  addSingle(frame, world, Shape::Ground, Material::Painted, floor);
}

void arrangeQuads(Frame& frame, World& world) {
  addSingle(frame, world, Shape::Quads, Material::Painted);
  frame.shadowBounds = frame.batchStore[0].mesh->bounds;
}

void arrangeField(Frame& frame, World& world) {
  frame.culling = selectChunks(frame, world.cubeBudget, world.instances);
  frame.shadowBounds = fieldShadowBounds(frame.camera);
  add(frame, {Shape::Chunk, Material::Textured, &meshOf(world, Shape::Cube), world.instances,
              frame.culling.drawn});
  addSingle(frame, world, Shape::Ground, Material::Painted,
            place(glm::vec3(0), glm::mat3(fieldHalfWidth(frame.settings.count) + 60)));
}

void arrangeValley(Frame& frame, World& world) {
  const int seed = frame.settings.seed;
  Valley& valley = world.valley;
  if (world.valleySeed != seed) {
    valley = {};  // first, so that the new one reuses its memory
    valley = buildValley(seed);
    world.valleySeed = seed;
  }
  // Zooming out would otherwise back the camera into a hill.
  glm::vec3& eye = frame.camera.eye;
  const float ground = std::max(valleyHeight({eye.x, eye.z}, seed), 0.0F);
  eye.y = std::max(eye.y, ground + 4 + frame.settings.lift);

  world.single = {};
  const std::span single{&world.single, 1};
  add(frame, {Shape::Tree, Material::Lit, &valley.tree, valley.trees, 0, seed, true});
  add(frame, {Shape::Terrain, Material::Lit, &valley.terrain, single, 0, seed, true});
  add(frame, {Shape::Lake, Material::Water, &valley.lake, single, 0, seed, true});
  frame.shadowBounds = {{-460, -10, -kValleyRadius}, {460, valley.terrain.bounds.max.y, 300}};
}

Viewpoint ringViewpoint(const Settings& settings) {
  return {.yaw = static_cast<float>(std::fmod(settings.time, kTurn))};
}

// In the order of enum Scene.
constexpr auto kLayouts = std::to_array<Layout>({
    {[](const Settings&) { return Viewpoint{.distance = 2}; }, arrangeCube},
    {[](const Settings&) {
       return Viewpoint{{0, 0, -2.5F}, 4.5F};
     },
     arrangeRow},
    {ringViewpoint, arrangeRing},
    {[](const Settings&) {
       return Viewpoint{{0, 32, 0}, 160, 0, 0.04F};
     },
     arrangeValley},
    {[](const Settings&) { return Viewpoint{.distance = 10}; }, arrangeStone, CubeTexture::Stone},
    {[](const Settings&) {
       return Viewpoint{{0, 1, -6}, 6, 0, -0.17F};
     },
     arrangeFloor},
    {[](const Settings&) {
       return Viewpoint{{0.5F, 0.3F, -1.9F}, 12, 0.85F, -0.5F};
     },
     arrangeQuads},
    {fieldViewpoint, arrangeField},
});

}  // namespace

const Layout& layoutOf(Scene scene) { return kLayouts[static_cast<std::size_t>(scene)]; }

}  // namespace foglab
