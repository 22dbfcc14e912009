#pragma once

#include <span>

#include "world/colour_map.h"
#include "world/mesh.h"

namespace foglab {

enum class Material : std::uint8_t {
  Textured,
  Painted,
  Lit,
  Lamplit,
  Water,
  Smoke,
  Glow,
  // A level's base colour, found for each pixel. In the order of glTF's alpha modes.
  Solid,
  Masked,
  Blended,
  Count
};

// Of a level, in the order that web/level/ numbers them. A mesh without normals is flat.
enum class Shading : std::uint8_t { Unlit, Smooth, Flat };

// A surface of these materials has a hole where its alpha is less.
constexpr float kMaskCutoff = 0.5F;
constexpr float kBlendCutoff = 0.004F;

constexpr bool hasBaseColour(Material material) { return material >= Material::Solid; }

// Sprites face the camera, are blended, and hide nothing.
constexpr bool isSprite(Material material) {
  return material == Material::Smoke || material == Material::Glow;
}
constexpr bool isOpaque(Material material) {
  return material != Material::Water && material != Material::Blended && !isSprite(material);
}

SharedMesh cubeMesh();    // side 1
SharedMesh groundMesh();  // two triangles: a square of side 2, to be scaled

// How the map from above shows each copy of a mesh.
enum class MapMark : std::uint8_t {
  Box,        // its bounds
  Triangles,  // for a mesh that has few
  Lamp,       // a dot, if the copy is more than a unit in radius
  None
};

// One draw call. Batches may share a mesh.
struct Batch {
  SharedMesh mesh;
  Material material = Material::Textured;
  MapMark mark = MapMark::Box;
  bool fixed = false;    // the instances change only with the mesh and the scale
  bool spins = false;    // each instance turns about its own origin
  bool chunked = false;  // each instance is a chunk of the field's cubes

  // Of a level's piece.
  bool doubleSided = false;
  Shading shading = Shading::Unlit;
  std::shared_ptr<const ColourMap> map;
  float order = 0;  // of drawing, among those of its material

  // Filled by Geometry::draw.
  std::span<const Instance> instances;
  int copies = 0;        // of the mesh
  std::size_t slot = 0;  // of its instances, here and on the GPU
};

// What a scene draws in one frame. The scene owns the meshes.
struct Geometry {
  std::vector<Batch> batches;       // translucent ones last
  std::vector<Batch> draftBatches;  // cheaper ones for a small picture in motion, if there are any
  Bounds shadowBounds;              // what can cast a shadow, in the scene's own units
  float scale = 1;                  // from those units to the world's
  int newestMesh = 0;               // its id, which changes when any mesh is replaced

  // Each slot keeps its memory, so that a steady frame allocates nothing.
  std::vector<std::vector<Instance>> slots{1};
  std::size_t openSlot = 0;  // where put() adds

  void begin(float worldScale);

  // Places a copy for the next draw(), in the scene's own units.
  void put(Instance instance);
  Batch& draw(Batch batch);

  // One fixed copy, whose vertices are already in their places.
  Batch& drawOne(Batch batch);

  // put() and draw() for cubes, with shadow bounds to fit.
  void putCube(const Instance& cube);
  Batch& drawCubes();
};

}  // namespace foglab
