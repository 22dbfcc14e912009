#pragma once

// When a setting affects the picture: in any pane, as that pane's engine draws it.

#include "fog/curves.h"
#include "scenes/scenes.h"
#include "settings/panes.h"

namespace foglab::when {

template <typename Test>
bool anyPane(const Settings& s, Test test) {
  for (int pane = 0; pane < paneCount(s); ++pane) {
    if (test(paneFog(s, pane), !isBuiltIn(paneEngine(s, pane), s.project))) return true;
  }
  return false;
}

template <CurveInput input>
bool curveUses(const Settings& s) {
  return anyPane(s, [](const Fog& fog, bool /*ours*/) { return uses(fog, input); });
}

inline bool fogged(const Settings& s) {
  return anyPane(s, [](const Fog& fog, bool /*ours*/) { return fog.curve != Curve::Off; });
}

// An engine's own fog fixes the metric and the mix, and every engine fogs each pixel.
inline bool ourFog(const Settings& s) {
  return anyPane(s, [](const Fog& fog, bool ours) { return ours && fog.curve != Curve::Off; });
}
inline bool metricFree(const Settings& s) {
  return anyPane(s, [](const Fog& fog, bool ours) { return ours && uses(fog, UsesMetric); });
}
inline bool stageFree(const Settings& s) {
  return anyPane(s, [](const DrawnFog& fog, bool ours) {
    return ours && fog.skyBlend == SkyBlend::Lab &&
           uses(fog, static_cast<CurveInput>(UsesMetric | UsesHeight)) && !uses(fog, UsesMarch);
  });
}
inline bool evenFog(const Settings& s) {
  const DrawnFog fog = paneFog(s, 0);
  return uses(fog, UsesDensity) && !uses(fog, UsesHeight) && fog.metric != Metric::FragCoord;
}

// An engine may have no such number, so try one, and see whether a pane keeps it.
template <float Fog::*number, CurveInput input>
bool takes(const Settings& given) {
  Settings s = given;
  s.fog.*number = 0.5F;
  return anyPane(s, [](const Fog& fog, bool /*ours*/) {
    return uses(fog, input) && fog.*number != Fog{}.*number;
  });
}

inline bool shaded(const Settings& s) { return s.view != View::Amount; }
inline bool colourFree(const Settings& s) { return shaded(s) && ourFog(s); }
inline bool outdoors(const Settings& s) { return sceneInfo(s.scene).outdoors; }
inline bool fromSky(const Settings& s) { return outdoors(s) && s.fog.from == FogFrom::Sky; }
inline bool glowFree(const Settings& s) {
  return shaded(s) && !fromSky(s) && takes<&Fog::glow, UsesAny>(s);
}
inline bool indoorColour(const Settings& s) { return shaded(s) && !outdoors(s); }
inline bool fogColourShows(const Settings& s) {
  return shaded(s) && !fromSky(s) && (fogged(s) || (!outdoors(s) && !s.background));
}
inline bool sunShows(const Settings& s) {
  return shaded(s) && (outdoors(s) || anyPane(s, [](const Fog& fog, bool /*ours*/) {
                         return fog.glow > 0 || fog.shadows || fog.anisotropy != 0;
                       }));
}
inline bool foggedOutdoors(const Settings& s) { return outdoors(s) && fogged(s); }
inline bool affectsSky(const Settings& s) {
  return outdoors(s) && takes<&Fog::skyAffect, UsesAny>(s);
}
inline bool ownColourOutdoors(const Settings& s) { return foggedOutdoors(s) && !fromSky(s); }
inline bool spritesShow(const Settings& s) {
  return sceneInfo(s.scene).hasSprites && shaded(s) && fogged(s);
}
inline bool textured(const Settings& s) { return shaded(s) && sceneInfo(s.scene).textured; }
inline bool plainTexture(const Settings& s) {
  return textured(s) && s.texture == CubeTexture::Plain;
}
inline bool hasSeed(const Settings& s) { return sceneInfo(s.scene).hasSeed; }
inline bool hasChunks(const Settings& s) { return sceneInfo(s.scene).hasChunks; }
inline bool inLevel(const Settings& s) { return s.scene == Scene::Own; }
inline bool orbiting(const Settings& s) { return sceneInfo(s.scene).orbits; }

inline bool never(const Settings& /*s*/) { return false; }
inline bool inEngine(const Settings& s) { return s.engine != Engine::None; }
inline bool postMatters(const Settings& s) { return engineInfo(s.engine).postLabel != nullptr; }
inline bool exposed(const Settings& s) {
  return inEngine(s) && toneMapperIn(s.engine, s.project).curve != ToneCurve::None;
}
inline bool hasWhite(const Settings& s) {
  return inEngine(s) && toneMapperIn(s.engine, s.project).white > 0;
}

inline bool comparing(const Settings& s) { return s.compare; }
inline bool twoPanes(const Settings& s) { return paneCount(s) == 2; }
inline bool threePanes(const Settings& s) { return paneCount(s) >= 3; }
inline bool rightIsFree(const Settings& s) { return s.compare && !s.variants[0].fit; }
inline bool rightIsOurs(const Settings& s) {
  return rightIsFree(s) && paneEngine(s, 1) == Engine::None;
}
inline bool rightMetricFree(const Settings& s) {
  return rightIsOurs(s) && uses(paneFog(s, 1), UsesMetric);
}

}  // namespace foglab::when
