#include "world/geometry.h"

#include <algorithm>

#include "world/shapes.h"

namespace foglab {

void Geometry::begin(float worldScale) {
  for (std::vector<Instance>& slot : slots) slot.clear();
  batches.clear();
  draftBatches.clear();
  shadowBounds = {};
  scale = worldScale;
  newestMesh = 0;
  openSlot = 0;
}

void Geometry::put(Instance instance) {
  if (scale != 1) instance.transform *= scale;
  slots[openSlot].push_back(instance);
}

Batch& Geometry::draw(Batch batch) {
  batch.slot = openSlot++;
  if (openSlot == slots.size()) slots.emplace_back();
  batch.instances = slots[batch.slot];
  batch.copies = static_cast<int>(batch.instances.size());
  newestMesh = std::max(newestMesh, batch.mesh->id);
  return batches.emplace_back(std::move(batch));
}

Batch& Geometry::drawOne(Batch batch) {
  put({});
  batch.fixed = true;
  return draw(std::move(batch));
}

void Geometry::putCube(const Instance& cube) {
  put(cube);
  shadowBounds.include(cube.transform[3] - 1.0F);
  shadowBounds.include(cube.transform[3] + 1.0F);
}

Batch& Geometry::drawCubes() { return draw({cubeMesh(), Material::Textured}); }

}  // namespace foglab
