#include "world/geometry.h"

#include <algorithm>
#include <glm/geometric.hpp>

namespace foglab {
namespace {

// `right` and `up` run from the centre to the edges.
void addSquare(Mesh& mesh, glm::vec3 centre, glm::vec3 right, glm::vec3 up,
               glm::vec3 colour = glm::vec3(1)) {
  const glm::vec3 normal = glm::normalize(glm::cross(right, up));
  addPolygon(mesh, {{centre - right - up, normal, {0, 1}, colour},
                    {centre + right - up, normal, {1, 1}, colour},
                    {centre + right + up, normal, {1, 0}, colour},
                    {centre - right + up, normal, {0, 0}, colour}});
}

Mesh buildCube() {
  constexpr glm::vec3 kX{0.5F, 0, 0};
  constexpr glm::vec3 kY{0, 0.5F, 0};
  constexpr glm::vec3 kZ{0, 0, 0.5F};
  Mesh mesh;
  for (const float side : {1.0F, -1.0F}) {
    addSquare(mesh, kZ * side, kX * side, kY);
    addSquare(mesh, kX * side, -kZ * side, kY);
    addSquare(mesh, kY * side, kX, -kZ * side);
  }
  return mesh;
}

Mesh buildGround() {
  Mesh mesh;
  addSquare(mesh, glm::vec3(0), {1, 0, 0}, {0, 0, -1}, {0.27F, 0.36F, 0.47F});
  return mesh;
}

}  // namespace

SharedMesh cubeMesh() {
  static const SharedMesh mesh = finishMesh(buildCube());
  return mesh;
}

SharedMesh groundMesh() {
  static const SharedMesh mesh = finishMesh(buildGround());
  return mesh;
}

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
