#include "frame/coverage.h"

#include <algorithm>

#include "engines/drawn_fog.h"

namespace foglab {

namespace {

constexpr float kFaint = 0.02F;

struct Seen {
  bool visible = false;  // something is less than hidden
  bool fogged = false;   // something is more than clear
};

// What a box could add to that.
Seen seenIn(const Bounds& box, const Camera& camera, const DrawnFog& fog) {
  if (!mayBeInView(camera, box)) return {};
  const auto amountAt = [&](float depth, float y) {
    depth = std::clamp(depth, camera.clip.near, camera.clip.far);
    return fogAmount(fog, {measure(fog, {0, 0, -depth}, camera.clip), camera.eye.y, y});
  };
  const float stretch = fog.metric == Metric::Distance ? 1 : cornerStretch(camera.tanHalfFov);
  const float nearest = std::max(box.nearestTo(camera.eye) / stretch, leastDepth(camera, box));
  return {amountAt(nearest, box.max.y) < 1 - kFaint,
          amountAt(box.farthestFrom(camera.eye), box.min.y) > kFaint};
}

void look(Seen& seen, const Mesh& mesh, const Instance& instance, const Camera& camera,
          const DrawnFog& fog) {
  const auto possibleIn = [&](const Bounds& local) {
    Bounds box;
    for (unsigned corner = 0; corner < 8; ++corner) {
      box.include(instance.toWorld(local.corner(corner)));
    }
    return seenIn(box, camera, fog);
  };
  const auto isNews = [&](Seen possible) {
    return (possible.visible && !seen.visible) || (possible.fogged && !seen.fogged);
  };
  const Seen inMesh = possibleIn(mesh.bounds);
  for (std::size_t group = 0; group < mesh.groups.size() && isNews(inMesh); ++group) {
    const Seen possible = possibleIn(mesh.groups[group]);
    const std::size_t end = std::min((group + 1) * Mesh::kGroupIndices, mesh.indices.size());
    for (std::size_t i = group * Mesh::kGroupIndices; i < end && isNews(possible); i += 3) {
      Bounds triangle;
      for (std::size_t k = i; k < i + 3; ++k) {
        triangle.include(instance.toWorld(mesh.vertices[mesh.indices[k]].position));
      }
      const Seen found = seenIn(triangle, camera, fog);
      seen = {seen.visible || found.visible, seen.fogged || found.fogged};
    }
  }
}

Coverage coverageBy(const DrawnFog& fog, const Frame& frame) {
  Seen seen;
  float nearest = 1e30F;
  for (const Batch& batch : frame.batches()) {
    if (isSprite(batch.material)) continue;
    for (const Instance& instance : batch.instances) {
      look(seen, *batch.mesh, instance, frame.camera, fog);
      if (seen.visible && seen.fogged) return Coverage::Fades;
      nearest = std::min(nearest, batch.mesh->bounds.nearestTo(instance.toLocal(frame.camera.eye)) *
                                      instance.scale());
    }
  }
  if (seen.visible) return Coverage::AllClear;
  // With nothing in view, either the far plane has cut it all off or the camera looks away.
  return seen.fogged || nearest > frame.camera.clip.far ? Coverage::AllHidden : Coverage::Fades;
}

}  // namespace

Coverage coverageOf(const Frame& frame) {
  DrawnFog fog = frame.panes()[0].atmosphere.fog;
  fog.opacity = 1;
  if (!uses(fog, UsesRange) && !(uses(fog, UsesDensity) && fog.density > 0)) return Coverage::Fades;
  const Coverage coverage = coverageBy(fog, frame);
  if (coverage == Coverage::Fades || !uses(fog, UsesHeight)) return coverage;
  // Base is to blame if the density that the fog has there would not miss in the same way.
  fog.falloff = 0;
  if (coverageBy(fog, frame) == coverage) return coverage;
  return coverage == Coverage::AllClear ? Coverage::BaseTooLow : Coverage::BaseTooHigh;
}

}  // namespace foglab
