#include "frame/coverage.h"

#include <algorithm>

#include "fog/curves.h"
#include "fog/metrics.h"

namespace foglab {

Coverage coverageOf(const Frame& frame) {
  constexpr float kFaint = 0.02F;
  const Camera& camera = frame.camera;
  Fog fog = frame.panes()[0].atmosphere.fog;
  fog.opacity = 1;
  if (!uses(fog, UsesRange) && !(uses(fog, UsesDensity) && fog.density > 0)) return Coverage::Fades;

  const auto amountAt = [&](float depth, float y) {
    depth = std::clamp(depth, camera.clip.near, camera.clip.far);
    return fogAmount(fog, {measure(fog.metric, {0, 0, -depth}, camera.clip), camera.eye.y, y});
  };
  // In the picture's corners a depth is less than its distance.
  const float stretch = fog.metric == Metric::Distance ? 1 : cornerStretch(camera);
  bool someShows = false;
  bool someFogged = false;
  for (const Batch& batch : frame.batches()) {
    if (isSprite(batch.material)) continue;
    for (const Instance& instance : batch.instances) {
      const float scale = instance.scale();
      const glm::vec3 eye = instance.toLocal(camera.eye);
      for (const Bounds& box : batch.mesh->groups) {
        const float nearest = box.nearestTo(eye) * scale / stretch;
        if (nearest > camera.clip.far) continue;
        const glm::vec2 heights = instance.transform[3].y + glm::vec2(box.min.y, box.max.y) * scale;
        someShows |= amountAt(nearest, heights.y) < 1 - kFaint;
        someFogged |= amountAt(box.farthestFrom(eye) * scale, heights.x) > kFaint;
        if (someShows && someFogged) return Coverage::Fades;
      }
    }
  }
  return someShows ? Coverage::AllClear : Coverage::AllHidden;
}

}  // namespace foglab
