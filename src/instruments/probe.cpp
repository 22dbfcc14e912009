#include "instruments/probe.h"

#include <algorithm>

#include "colour/glsl.h"
#include "engines/drawn_fog.h"
#include "instruments/march.h"
#include "instruments/picking.h"

namespace foglab {
namespace glsl {
// The members of Daylight stand for the uniforms.
struct Lighting : Daylight {
#include "shaders/light.glsl"
};
}  // namespace glsl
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

float footprintOf(const Hit& hit, const Beam& beam) {
  const glm::vec2 centre = uvAt(hit, beam.centre);
  return std::max(glm::distance(centre, uvAt(hit, beam.across)),
                  glm::distance(centre, uvAt(hit, beam.down)));
}

// As shaders/surface.frag.glsl finds it.
glm::vec3 levelNormal(const Hit& hit, const Ray& ray) {
  glm::vec3 normal = interpolate(hit, ray, [](const Vertex& corner) { return corner.normal; });
  const auto& [a, b, c] = hit.corners;
  if (hit.batch->shading == Shading::Flat) {
    normal = glm::cross(b.position - a.position, c.position - a.position);
  }
  return glm::normalize(hit.front ? normal : -normal);
}

// With its alpha.
glm::vec4 surfaceColour(const Frame& frame, const Fog& fog, const Hit& hit, const Beam& beam,
                        const TextureLookup& texture) {
  const Ray& ray = beam.centre;
  if (hit.material == Material::Textured) {
    return {texture(uvAt(hit, ray), footprintOf(hit, beam)), 1};
  }
  const glm::vec3 paint = interpolate(hit, ray, [](const Vertex& corner) { return corner.colour; });
  if (hit.material == Material::Painted) return {paint, 1};
  glsl::Lighting light{frame.light};
  const float sunShare = fog.shadows && isShadowed(frame, ray.at(hit.distance)) ? 0 : 1;
  if (hit.material == Material::Water) {
    return {light.lightWater(paint, ray.direction, sunShare), kWaterOpacity};
  }
  if (hasBaseColour(hit.material)) {
    const glm::vec4 base = glm::clamp(baseColourAt(hit, ray, footprintOf(hit, beam)), 0.0F, 1.0F);
    const glm::vec3 stored = toStored(base);
    return {hit.batch->shading == Shading::Unlit
                ? stored
                : light.lightLevel(stored, levelNormal(hit, ray), sunShare),
            isOpaque(hit.material) ? 1 : base.a};
  }
  const auto litCorner = [&](const Vertex& corner) {
    if (hit.batch->shading == Shading::Smooth) {
      return light.lightLevel(toStored(glm::min(corner.colour, 1.0F)), corner.normal, sunShare);
    }
    const glm::vec3 lit = light.lightSurface(corner.colour, corner.normal, sunShare);
    return hit.material == Material::Lamplit ? light.lightByLamps(lit, corner.colour, corner.uv.x)
                                             : lit;
  };
  return {interpolate(hit, ray, litCorner), 1};
}

Reading read(const Frame& frame, const Atmosphere& atmosphere, const Hit& hit, const Ray& ray,
             glm::vec4 surface) {
  const Camera& camera = frame.camera;
  const DrawnFog& fog = atmosphere.fog;
  const auto pathTo = [&](glm::vec3 point) {
    return Path{measure(fog, toView(camera, point), camera.clip), camera.eye.y, point.y};
  };
  const glm::vec3 position = ray.at(hit.distance);
  Reading reading{.position = position,
                  .depth = -toView(camera, position).z,
                  .distance = hit.distance,
                  .d = pathTo(position).d,
                  .amount = fogAmount(fog, pathTo(position)),
                  .surface = surface,
                  .alpha = surface.a,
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
  reading.mixed = surfaceOnScreen(fog, reading.surface, reading.fogColour, reading.amount);
  return reading;
}

// As shaders/surface.frag.glsl fogs them and the canvas blends them, in the order of drawing.
glm::vec3 behindSprites(const Frame& frame, const Atmosphere& atmosphere, const Ray& ray,
                        float from, float to, glm::vec3 colour) {
  glsl::Lighting light{frame.light};
  for (const Batch& batch : frame.batches()) {
    if (!isSprite(batch.material)) continue;
    for (const Instance& instance : batch.instances) {
      const auto hit = castRay(batch, instance, ray, from, to);
      if (!hit) continue;
      const glm::vec2 at = instance.toLocal(ray.at(hit->distance));
      const glm::vec4 sprite = batch.material == Material::Glow
                                   ? light.glowColour(at, instance.shade)
                                   : light.smokeColour(at, instance.shade);
      const Reading fog = read(frame, atmosphere, *hit, ray, sprite);
      const glm::vec3 fogged = frame.settings.spriteFog == SpriteFog::Surface
                                   ? fog.mixed
                                   : glm::mix(fog.surface, fog.fogColour * sprite.a, fog.amount);
      colour = glm::min(fogged + colour * (1 - sprite.a), 1.0F);
    }
  }
  return colour;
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
  const float nearest = frame.camera.clip.near * stretch;
  const auto readAt = [&](const Hit& hit) {
    return read(frame, pane.atmosphere, hit, probe.ray,
                surfaceColour(frame, pane.atmosphere.fog, hit, beam, texture));
  };
  const auto hit = castRay(frame, probe.ray, nearest, farthest);
  if (!hit) return probe;
  probe.reading = readAt(*hit);
  probe.result = behindSprites(frame, pane.atmosphere, probe.ray, nearest, hit->distance,
                               probe.reading->mixed);

  probe.isWater = hit->material == Material::Water;
  if (frame.settings.view == View::Amount) {
    probe.result = glm::vec3(probe.reading->amount);
    return probe;
  }
  constexpr int kMostLayers = 12;
  glm::vec4 behind{0};  // premultiplied
  Reading layer = *probe.reading;
  for (int layers = 1; layer.alpha < 1 && layers < kMostLayers; ++layers) {
    const auto next = castRay(frame, probe.ray, layer.distance * 1.00001F, farthest);
    if (!next) break;
    layer = readAt(*next);
    behind += glm::vec4(layer.mixed, 1) * layer.alpha * (1 - behind.a);
  }
  if (behind.a > 0.998F) {
    probe.beneath = behind;
    probe.result = glm::mix(*probe.beneath, probe.result, probe.reading->alpha);
  }
  return probe;
}

Reading readNearFace(const Frame& frame, const Atmosphere& atmosphere, const Instance& cube) {
  // Just off the seam between the face's two triangles.
  const glm::vec3 way = cube.toWorld({0, 1e-3F, 0.5F}) - frame.camera.eye;
  const Ray ray{frame.camera.eye, glm::normalize(way)};
  const auto hit = castRay(frame.batches()[0], cube, ray, 0, 2 * glm::length(way));
  return hit ? read(frame, atmosphere, *hit, ray, {}) : Reading{};
}

}  // namespace foglab
