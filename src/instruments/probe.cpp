#include "instruments/probe.h"

#include <algorithm>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "fog/curves.h"
#include "fog/metrics.h"
#include "instruments/march.h"
#include "instruments/picking.h"

namespace foglab {
namespace {

// A pixel's ray and those of its two neighbours, which size it on a texture.
struct Beam {
  Ray centre;
  Ray across;
  Ray down;
};

Beam beamThrough(const Camera& camera, Area viewport, glm::ivec2 pixel) {
  const auto ray = [&](int right, int down) {
    const glm::vec2 share =
        (glm::vec2(pixel.x + right - viewport.x, pixel.y + down - viewport.y) + 0.5F) /
        glm::vec2(viewport.width, viewport.height);
    return rayThrough(camera, {2 * share.x - 1, 1 - 2 * share.y});
  };
  return {ray(0, 0), ray(1, 0), ray(0, 1)};
}

// Works a value out at each corner and spreads it to where the ray lands, as the GPU does.
template <typename AtCorner>
auto interpolate(const Hit& hit, const Ray& ray, AtCorner value) {
  const glm::vec3 weights = cornerWeights(hit, ray);
  const auto& [a, b, c] = hit.corners;
  return value(a) * weights.x + value(b) * weights.y + value(c) * weights.z;
}

glm::vec3 surfaceColour(const Frame& frame, const Fog& fog, const Hit& hit, const Beam& beam,
                        const TextureLookup& texture) {
  if (hit.material == Material::Textured) {
    const auto uv = [&](const Ray& ray) {
      return interpolate(hit, ray, [](const Vertex& corner) { return corner.uv; });
    };
    const glm::vec2 centre = uv(beam.centre);
    return texture(centre, std::max(glm::distance(centre, uv(beam.across)),
                                    glm::distance(centre, uv(beam.down))));
  }
  const glm::vec3 paint =
      interpolate(hit, beam.centre, [](const Vertex& corner) { return corner.colour; });
  if (hit.material == Material::Painted) return paint;
  const float sunShare = fog.shadows && isShadowed(frame, beam.centre.at(hit.distance)) ? 0 : 1;
  if (hit.material == Material::Water) {
    return lightWater(frame.light, paint, beam.centre.direction, sunShare);
  }
  return interpolate(hit, beam.centre, [&](const Vertex& corner) {
    return lightSurface(frame.light, corner.colour, corner.normal, sunShare);
  });
}

Reading read(const Frame& frame, const Atmosphere& atmosphere, const Hit& hit, const Beam& beam,
             const TextureLookup& texture) {
  const Camera& camera = frame.camera;
  const Fog& fog = atmosphere.fog;
  const Ray& ray = beam.centre;
  const auto pathTo = [&](glm::vec3 point) {
    return Path{measure(fog.metric, toView(camera, point), camera.clip), camera.eye.y, point.y};
  };
  const glm::vec3 position = ray.at(hit.distance);
  Reading reading{.position = position,
                  .depth = -toView(camera, position).z,
                  .distance = hit.distance,
                  .d = pathTo(position).d,
                  .amount = fogAmount(fog, pathTo(position)),
                  .surface = surfaceColour(frame, fog, hit, beam, texture),
                  .fogColour = fogColourAlong(atmosphere, ray.direction)};
  if (uses(fog, UsesMarch)) {
    const Scattering scattering = marchRay(frame, fog, ray, hit.distance);
    reading.amount = scattering.amount;
    reading.fogColour = scatteredColour(atmosphere, ray.direction, scattering.sunShare);
  } else if (fog.stage == Stage::Vertex) {
    reading.amount = interpolate(
        hit, ray, [&](const Vertex& corner) { return fogAmount(fog, pathTo(corner.position)); });
    reading.amount = std::clamp(reading.amount, 0.0F, 1.0F);
  }
  reading.mixed = shownSurface(fog, reading.surface, reading.fogColour, reading.amount);
  return reading;
}

}  // namespace

Probe probePixel(const Frame& frame, glm::ivec2 pixel, const TextureLookup& texture) {
  Probe probe;
  for (std::size_t i = 0; i < frame.paneTotal; ++i) {
    const Area window = frame.paneStore[i].window;
    if (pixel.x >= window.x && pixel.y >= window.y) probe.pane = i;
  }
  const Pane& pane = frame.paneStore[probe.pane];
  const Beam beam = beamThrough(frame.camera, pane.viewport, pixel);
  probe.ray = beam.centre;

  const float stretch = -1 / glm::dot(probe.ray.direction, frame.camera.axes[2]);
  const float farthest = frame.camera.clip.far * stretch;
  const auto hit = castRay(frame, probe.ray, frame.camera.clip.near * stretch, farthest);
  if (!hit) return probe;
  probe.reading = read(frame, pane.atmosphere, *hit, beam, texture);
  probe.result = probe.reading->mixed;

  if (frame.settings.view == View::Amount) {
    probe.result = glm::vec3(probe.reading->amount);
  } else if (hit->material == Material::Water) {
    if (const auto bed = castRay(frame, probe.ray, hit->distance * 1.00001F, farthest)) {
      probe.beneath = read(frame, pane.atmosphere, *bed, beam, texture);
      probe.result = glm::mix(probe.beneath->mixed, probe.result, kWaterOpacity);
    }
  }
  return probe;
}

}  // namespace foglab
