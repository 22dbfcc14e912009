#include "frame/export_subject.h"

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>

#include "scenes/scenes.h"
#include "text/format.h"

namespace foglab {
namespace {

void include(ExportSubject& subject, const Frame& frame, const Batch& batch,
             const Instance& instance) {
  const glm::vec3 eye = frame.camera.eye;
  const Mesh& mesh = *batch.mesh;
  const float scale = instance.scale();
  const glm::vec3 centre = instance.transform[3];
  const glm::vec3 localEye = instance.toLocal(eye);
  float nearest = mesh.bounds.nearestTo(localEye) * scale;
  float farthest = mesh.bounds.farthestFrom(localEye) * scale;
  glm::vec2 heights = centre.y + glm::vec2(mesh.bounds.min.y, mesh.bounds.max.y) * scale;
  if (batch.spins) {
    const float radius = mesh.radius * scale;
    nearest = glm::distance(centre, eye) - radius;
    farthest = glm::distance(centre, eye) + radius;
    heights = {centre.y - radius, centre.y + radius};
  } else if (frame.settings.scene == Scene::Field) {
    // This is its ground: the camera travels over it, and the cubes stand on it.
    heights.y += 1;
    nearest = std::max(eye.y - heights.y, heights.x - eye.y);
    farthest = std::hypot(2 * mesh.radius * scale, eye.y);
  }
  subject.nearest = std::min(subject.nearest, nearest);
  subject.farthest = std::max(subject.farthest, farthest);
  subject.lowestY = std::min(subject.lowestY, heights.x);
  subject.highestY = std::max(subject.highestY, heights.y);
  subject.longestEdge = std::max(subject.longestEdge, mesh.longestEdge * scale);
}

}  // namespace

ExportSubject exportSubject(const Frame& frame) {
  const Camera& camera = frame.camera;
  ExportSubject subject{.atmosphere = frame.paneStore[0].atmosphere,
                        .tanHalfFovX = camera.tanHalfFov.x,
                        .tanHalfFovY = camera.tanHalfFov.y,
                        .nearest = 1e30F,
                        .eyeY = camera.eye.y,
                        .lowestY = 1e30F,
                        .highestY = -1e30F,
                        .pitch = std::asin(-camera.axes[2].y),
                        .dither = frame.settings.dither,
                        .hasSky = sceneInfo(frame.settings.scene).outdoors};
  for (const Batch& batch : frame.batches()) {
    if (batch.shape == Shape::Chunk) continue;
    for (const Instance& instance : batch.instances) include(subject, frame, batch, instance);
  }
  subject.farthest = std::min(subject.farthest, camera.clip.far * cornerStretch(camera));
  subject.nearest = std::max(subject.nearest, camera.clip.near);
  subject.farthest = std::max(subject.farthest, subject.nearest);
  // Turning leaves rounding noise in the last digits.
  for (float* length : {&subject.nearest, &subject.farthest, &subject.longestEdge, &subject.lowestY,
                        &subject.highestY}) {
    *length = static_cast<float>(roundTo(*length, 4));
  }
  return subject;
}

const Export& cachedExport(ExportCache& cache, ExportTarget target, const Frame& frame) {
  const ExportSubject subject = exportSubject(frame);
  if (cache.subject != subject || cache.target != target) {
    cache = {subject, target, exportFog(target, subject), cache.fits + 1};
  }
  return cache.result;
}

}  // namespace foglab
