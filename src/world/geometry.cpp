#include "world/geometry.h"

#include "world/shapes.h"

namespace foglab {

void Geometry::begin(float worldScale) {
  for (Part& each : parts) each.instances.clear();
  batches.clear();
  draftBatches.clear();
  shadowBounds = {};
  scale = worldScale;
}

void Geometry::put(Shape shape, Instance instance) {
  if (scale != 1) instance.transform *= scale;
  part(shape).instances.push_back(instance);
}

Batch& Geometry::draw(Shape shape, Material material, Mesh (*build)()) {
  auto& [mesh, instances] = part(shape);
  if (mesh.vertices.empty()) mesh = build();
  if (mesh.groups.empty()) measureMesh(mesh);
  batches.push_back({shape, material, &mesh, instances, static_cast<int>(instances.size())});
  return batches.back();
}

void Geometry::putCube(const Instance& cube) {
  put(Shape::Cube, cube);
  shadowBounds.include(cube.transform[3] - 1.0F);
  shadowBounds.include(cube.transform[3] + 1.0F);
}

Batch& Geometry::drawCubes() { return draw(Shape::Cube, Material::Textured, cubeMesh); }

}  // namespace foglab
