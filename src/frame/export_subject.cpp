#include "frame/export_subject.h"

#include <algorithm>
#include <cmath>

#include "scenes/scenes.h"
#include "text/format.h"

namespace foglab {
namespace {

void include(ExportSubject& subject, const Frame& frame, const Batch& batch,
             const Instance& instance) {
  const Mesh& mesh = *batch.mesh;
  const float scale = instance.scale();
  const glm::vec3 centre = instance.transform[3];
  glm::vec2 heights = centre.y + glm::vec2(mesh.bounds.min.y, mesh.bounds.max.y) * scale;
  if (batch.spins) {
    const float radius = mesh.radius * scale;
    heights = {centre.y - radius, centre.y + radius};
  } else if (sceneInfo(frame.settings.scene).hasChunks) {
    // This is its ground: the cubes stand on it.
    heights.y += frame.settings.scale;
  }
  subject.lowestY = std::min(subject.lowestY, heights.x);
  subject.highestY = std::max(subject.highestY, heights.y);
  subject.longestEdge = std::max(subject.longestEdge, mesh.longestEdge * scale);
}

}  // namespace

ExportSubject exportSubject(const Frame& frame) {
  const Camera& camera = frame.camera;
  ExportSubject subject{.atmosphere = frame.paneStore[0].atmosphere,
                        .tanHalfFov = camera.tanHalfFov,
                        .eyeY = camera.eye.y,
                        .lowestY = 1e30F,
                        .highestY = -1e30F,
                        .pitch = std::asin(-camera.axes[2].y),
                        .dither = frame.settings.dither,
                        .hasSky = sceneInfo(frame.settings.scene).outdoors};
  subject.skyIsFogged = subject.hasSky && frame.settings.sky != Sky::Clear;
  subject.skyIsFull = subject.hasSky && frame.settings.sky == Sky::Full;
  subject.fadesGlows = frame.settings.spriteFog == SpriteFog::Blend;
  subject.leftOut = frame.leftOut;
  subject.project = frame.settings.project;
  for (const Batch& batch : frame.batches()) {
    subject.hasGlows |= batch.material == Material::Glow && !batch.instances.empty();
    if (batch.chunked || isSprite(batch.material)) continue;
    for (const Instance& instance : batch.instances) include(subject, frame, batch, instance);
  }
  // A link has come before its level.
  if (frame.batches().empty()) subject.lowestY = subject.highestY = 0;
  // Turning leaves rounding noise in the last digits.
  for (float* length : {&subject.longestEdge, &subject.lowestY, &subject.highestY}) {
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
