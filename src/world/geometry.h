#pragma once

#include <array>
#include <span>

#include "world/mesh.h"

namespace foglab {

// Each shape has its own buffers on the GPU.
enum class Shape : std::uint8_t {
  Cube,
  Ground,
  Quads,
  Chunk,
  Terrain,
  Tree,
  Lake,
  CoarseLand,
  Wood,
  Smoke,
  Glow,
  Count
};
enum class Material : std::uint8_t { Textured, Painted, Lit, Lamplit, Water, Smoke, Glow, Count };

// Sprites face the camera, are blended, and hide nothing.
constexpr bool isSprite(Material material) {
  return material == Material::Smoke || material == Material::Glow;
}
constexpr bool isOpaque(Material material) {
  return material != Material::Water && !isSprite(material);
}

// One draw call.
struct Batch {
  Shape shape = Shape::Cube;
  Material material = Material::Textured;
  const Mesh* mesh = nullptr;
  std::span<const Instance> instances;  // of Shape::Chunk: one for each chunk of cubes
  int copies = 0;                       // of the mesh
  int edition = 0;                      // changes when the mesh does
  bool fixed = false;                   // the instances change only with the edition and the scale
  bool spins = false;                   // each instance turns about its own origin
};

// What a scene fills in. Meshes are built on first use, and kept from frame to frame.
struct Geometry {
  struct Part {
    Mesh mesh;
    std::vector<Instance> instances;
  };
  std::array<Part, static_cast<std::size_t>(Shape::Count)> parts;
  std::vector<Batch> batches;       // translucent ones last
  std::vector<Batch> draftBatches;  // cheaper ones for a small picture in motion, if there are any
  Bounds shadowBounds;              // what can cast a shadow, in the scene's own units
  float scale = 1;                  // from those units to the world's

  std::vector<Instance> trees;  // of the valley, as planted from `seed`
  int seed = -1;

  Part& part(Shape shape) { return parts[static_cast<std::size_t>(shape)]; }
  void begin(float worldScale);

  // Places a copy of a shape, in the scene's own units.
  void put(Shape shape, Instance instance = {});

  // Draws the copies put so far. `build` makes the mesh if the shape has none yet.
  Batch& draw(Shape shape, Material material, Mesh (*build)() = nullptr);

  // The same for Shape::Cube, with shadow bounds to fit.
  void putCube(const Instance& cube);
  Batch& drawCubes();
};

}  // namespace foglab
