#include "render/uniforms.h"

#include <algorithm>

#include "engines/drawn_fog.h"
#include "instruments/march.h"
#include "scenes/scenes.h"

namespace foglab {
namespace {

// How far the fog can hide the sky. A layer is endless, and so hides all of it.
float farPlaneFog(const DrawnFog& fog, Clip clip) {
  if (fog.skyAffect > 0) return fog.skyAffect;
  if (uses(fog, UsesHeight)) return fog.density > 0 ? fog.opacity : 0;
  return fogAmount(fog, {measure(fog, {0, 0, -clip.far}, clip)});
}

// Indoors only a layer of fog reaches the background.
Sky skyOf(const Settings& settings, const Atmosphere& atmosphere) {
  const DrawnFog& fog = atmosphere.fog;
  if (fog.skyAffect > 0) return Sky::Full;
  if (!atmosphere.fogsSky) return Sky::Clear;
  // The march lights the fog unevenly, so a sky left clear would no longer match it.
  if (fog.from == FogFrom::Sky && uses(fog, UsesMarch)) return std::max(settings.sky, Sky::Horizon);
  if (sceneInfo(settings.scene).outdoors) return settings.sky;
  return uses(fog, UsesHeight) ? Sky::Horizon : Sky::Clear;
}

}  // namespace

Uniforms uniformsOf(const Frame& frame, const Atmosphere& atmosphere, Area viewport) {
  const Settings& settings = frame.settings;
  const Camera& camera = frame.camera;
  const Daylight& light = frame.light;
  const DrawnFog& fog = atmosphere.fog;
  const Patches patches = patchesOf(settings);
  return {.viewFromWorld = viewMatrix(camera),
          .clipFromView = projectionMatrix(camera),
          .viewport = {viewport.x, viewport.y, viewport.width, viewport.height},
          .eye = camera.eye,
          .fogConstant = fog.amount,
          .fogColour = atmosphere.colour,
          .fogNear = fog.near,
          .background = atmosphere.background,
          .fogFar = fog.far,
          .toSun = atmosphere.toSun,
          .fogDensity = fog.density,
          .sunColour = atmosphere.sunColour,
          .fogExponent = fog.exponent,
          .sunlight = light.sunlight,
          .fogFalloff = fog.falloff,
          .ambient = light.ambient,
          .fogBase = fog.base,
          .zenith = light.zenith,
          .fogGlow = fog.glow,
          .horizon = light.horizon,
          .white = fog.tone.white,
          .patchScale = patches.scale,
          .fogNoise = fog.noise,
          .patchDrift = patches.drift,
          .anisotropy = fog.anisotropy,
          .tanHalfFov = camera.tanHalfFov,
          .clipNear = camera.clip.near,
          .clipFar = camera.clip.far,
          .marchLength = marchLength(settings),
          .sunDisc = light.sunDisc,
          .stars = light.stars,
          .farPlaneFog = farPlaneFog(fog, camera.clip),
          .metric = static_cast<int>(fog.metric),
          .sky = static_cast<int>(skyOf(settings, atmosphere)),
          .hasShadows = static_cast<int>(fog.shadows),
          .backgroundIsFog = static_cast<int>(atmosphere.backgroundIsFog),
          .fogStart = startOf(fog),
          .fogEase = easeOf(fog),
          .fogOpacity = fog.opacity,
          .givenBackground = atmosphere.givenBackground.value_or(atmosphere.background),
          .exposure = fog.tone.exposure};
}

}  // namespace foglab
