#include "export/notes.h"

#include "export/exact/exact.h"
#include "fit/bound.h"
#include "fit/envelope.h"
#include "fit/fit.h"
#include "fog/curves.h"
#include "text/format.h"

namespace foglab {
namespace {

void explainMetric(Notes& notes, const DrawnFog& fog, const DrawnFog& drawn) {
  const Metric wanted = fog.metric;
  if (wanted == drawn.metric && fog.quirks.fromNearPlane == drawn.quirks.fromNearPlane) return;
  if (wanted == Metric::FragCoord) {
    notes.add("* cannot fog by window depth, which bunches up near the camera.");
  } else if (wanted == Metric::Distance) {
    notes.add("* fogs by depth, so the screen's edges will be clearer than its middle.");
  } else if (drawn.metric == Metric::Distance) {
    notes.add("* fogs by distance, so the screen's edges will be foggier than its middle.");
  } else if (uses(fog, UsesDensity)) {  // near and far can shift to make up for it
    notes.add(!drawn.quirks.fromNearPlane ? "* measures depth from the eye, not the near plane."
                                          : "* measures depth from the near plane, not the eye.");
  }
}

void explainFit(Notes& notes, const EngineInfo& engine, const DrawnFog& wanted,
                const DrawnFog& drawn) {
  if (uses(wanted, UsesHeight)) {
    notes.add(
        "* cannot sum a layer of mist along each ray, so high and low get the same fog. It is "
        "fitted to this scene's heights, and the error is for any height.");
  } else if (uses(wanted, UsesMetric)) {
    explainMetric(notes, wanted, drawn);
    if (modeName(engine, wanted.curve) == nullptr ||
        wanted.quirks.transmittancePower != drawn.quirks.transmittancePower) {
      notes.add("* does not have this curve, so its closest one is fitted.");
    }
    if (uses(wanted, UsesRange) && wanted.far <= wanted.near) {
      notes.add("A hard edge is either hit or missed, so any shift counts in full.");
    }
  }
  if (startOf(wanted) > 0) notes.add("* has no clear stretch before a fog with a density.");
  if (easeOf(wanted) != 1 && !engine.shapesRange) notes.add("*'s ramp has no ease.");
  if (wanted.opacity < 1 && !engine.shapesRange) {
    notes.add("* has no opacity, so its fog goes on thickening to the far plane.");
  }
  if (drawn.tone.mapsFog() && drawn.tone != wanted.tone) {
    notes.add("* tone maps after the fog, which shifts the colours part-way through the fade.");
  } else if (wanted.mix != drawn.mix || wanted.quirks.mixEncoding != drawn.quirks.mixEncoding ||
             (wanted.tone.mapsFog() && drawn.tone != wanted.tone)) {
    notes.add("* mixes colours in another space, so dark and light surfaces cannot both match.");
  }
  if (wanted.glow > 0 && wanted.from == FogFrom::Colour) {
    notes.add(engine.quirks.addedSun > 0
                  ? "* adds the sun's light to the fog, where the lab blends towards its colour."
                  : "* has one fog colour, so it gets one midway to the sun's glow.");
  }
}

void explainToneMapping(Notes& notes, const ExportSubject& subject, const Atmosphere& drawn) {
  const Atmosphere& wanted = subject.atmosphere;
  const auto miss = [&](const char* what, glm::vec3 goal, glm::vec3 onScreen) {
    if (levelsApart(goal, onScreen) <= 1) return;
    notes.add(format("*'s ACES cannot reach the %s colour %06x: it shows as %06x.", what,
                     toColour(goal).hex, toColour(onScreen).hex)
                  .get());
  };
  if (drawn.fog.tone.mapsFog()) {
    if (wanted.fog.glow == 0 && drawn.fog.curve != Curve::Off) {
      miss("fog's", colourOnScreen(wanted.fog, wanted.colour),
           colourOnScreen(drawn.fog, drawn.colour));
    }
    if (!drawn.backgroundIsFog && !subject.hasSky) {
      miss("background's", wanted.background, drawn.background);
    }
  }
  if (subject.project.tonemap == ToneMap::Aces) {
    notes.add(
        "For ACES at its default exposure. What it does to surfaces without fog is not counted, "
        "nor are any brighter than white.");
  }
}

void explainSilhouettes(Notes& notes, const EngineInfo& engine, const ExportSubject& subject,
                        const Atmosphere& drawn) {
  const bool post = subject.project.post && engine.postLabel != nullptr;
  if ((post || subject.project.tonemap != ToneMap::None) && !subject.hasSky &&
      drawn.backgroundIsFog) {
    notes.add(
        "Silhouettes appear when the background and the fog get different tone mapping or "
        "encoding, as a CSS background does: this code cures them by setting the background too.");
  }
}

// Names a shader only if it was tried, and matches.
void suggestShader(Notes& notes, Engine engine, const ExportSubject& subject) {
  if (uses(subject.atmosphere.fog, UsesMarch) || isSampled(subject.atmosphere.fog, {})) return;
  for (const Engine owner : {engine, Engine::None}) {
    for (const TargetInfo& target : engineInfo(owner).targets) {
      if (target.kind == CodeKind::BuiltIn) continue;
      const Export shader = exportShader(target.kind, subject);
      if (shader.error > kExact || cutsOutOfSky(subject, shader.fitted.fog)) continue;
      return notes.add("The \"*\" export matches exactly.", target.choice.label);
    }
  }
}

}  // namespace

void Notes::add(std::string_view sentence, const char* name) {
  if (!text.empty()) text += ' ';
  for (const char c : sentence) {
    if (c == '*') {
      text += name != nullptr ? name : subject;
    } else {
      text += c;
    }
  }
}

void explainSampling(Notes& notes, const DrawnFog& wanted, const DrawnFog& drawn) {
  if (wanted.stage != drawn.stage) {
    notes.add(
        "* works per pixel and this fog per vertex; the error allows for the worst triangle.");
  }
  if (uses(wanted, UsesMarch)) {
    notes.add(
        "No export marches rays: noise, shadows and scattered sunlight are left out, and the error "
        "allows for their worst case.");
  }
}

void explainCutOuts(Notes& notes, const ExportSubject& subject, const DrawnFog& drawn,
                    bool takesSkyColour) {
  if (!cutsOutOfSky(subject, drawn)) return;
  notes.add("The code does not fog your sky, so far things will show against it as cut-outs.");
  notes.add(takesSkyColour ? "To blend them in, set Fade into: Sky."
                           : "Giving your sky's horizon the fog's colour softens them.");
}

std::string builtInNotes(Engine id, const ExportSubject& subject, const Export& result) {
  const EngineInfo& engine = engineInfo(id);
  const DrawnFog& wanted = subject.atmosphere.fog;
  const DrawnFog& drawn = result.fitted.fog;
  Notes notes{engine.choice.label};
  explainCutOuts(notes, subject, drawn, engine.takesSkyColour);
  if (result.error > kExact) {
    explainFit(notes, engine, wanted, drawn);
    explainSampling(notes, wanted, drawn);
    suggestShader(notes, id, subject);
  }
  if (wanted.from == FogFrom::Sky) {
    notes.add(drawn.from == FogFrom::Sky
                  ? "* takes the fog's colour from a blurred copy of your sky, which the error "
                    "does not cover. Its Compatibility renderer uses the horizon's colour."
                  : "* cannot take the fog's colour from the sky, so it gets the horizon's.");
  }
  explainSilhouettes(notes, engine, subject, result.fitted);
  explainToneMapping(notes, subject, result.fitted);
  if (result.sampled) notes.add("The error is sampled here, not bounded.");
  if (subject.project.post && engine.packsPost) {
    notes.add("*'s 11-bit buffer darkens colours by up to 3 levels, which the error includes.");
  }
  if (drawn.glow > 0) {
    notes.add("The glow follows your own sun: the code names the one that it assumes.");
  }
  if (drawn.quirks.fromNearPlane && drawn.curve != Curve::Off) {
    const Clip clip = subject.atmosphere.clip;
    notes.add(format("* measures fog from the near plane, and the error is for clip planes at %s "
                     "and %s: set the lab's to your camera's.",
                     formatNumber(clip.near, 6).get(), formatNumber(clip.far, 6).get())
                  .get());
  }
  if (uses(drawn, UsesRange) && drawn.near < 0) {
    notes.add("The fog starts behind the camera on purpose.");
  }
  if (subject.dither) notes.add("The dither is left out.");
  if (backgroundVaries(subject) && (drawn.glow == 0 || !result.fitted.backgroundIsFog)) {
    notes.add("The background becomes one plain colour.");
  }
  if (subject.hasSky) {
    notes.add("Your sky is left alone, without fog, and is not part of the error.");
  }
  notes.add(engine.notes);
  return notes.text;
}

}  // namespace foglab
