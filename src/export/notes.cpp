#include "export/notes.h"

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
    notes.add("* fogs by depth, so the edges are clearer.");
  } else if (drawn.metric == Metric::Distance) {
    notes.add("* fogs by distance, so the edges are foggier.");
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
        transmittancePowerOf(wanted) != transmittancePowerOf(drawn)) {
      notes.add("* does not have this curve, so it gets its closest one.");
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

// Only where nothing that the drop-in lacks is in the picture.
void suggestDropIn(Notes& notes, const EngineInfo& engine, const ExportSubject& subject) {
  const DrawnFog& wanted = subject.atmosphere.fog;
  if (uses(wanted, UsesMarch) || wanted.stage == Stage::Vertex || wanted.from == FogFrom::Sky) {
    return;
  }
  if (wanted.quirks == Quirks{}) notes.add("The drop-in for * has this fog as it is.", engine.name);
}

void explainToneMapping(Notes& notes, const EngineInfo& engine, const ExportSubject& subject,
                        const Atmosphere& drawn) {
  const Atmosphere& wanted = subject.atmosphere;
  if (toneMapperOf(engine, subject.project.tonemap) == nullptr) {
    notes.add(format("* has no %s tone mapping, so this code is for none.",
                     toneMapChoice(subject.project.tonemap).label)
                  .get());
  }
  if (!drawn.fog.tone.mapsFog()) return;
  const auto miss = [&](const char* what, glm::vec3 goal, glm::vec3 onScreen) {
    if (levelsApart(goal, onScreen) <= kExact) return;
    notes.add(format("*'s tone mapping cannot reach the %s colour %06x: it shows as %06x.", what,
                     toColour(goal).hex, toColour(onScreen).hex)
                  .get());
  };
  if (wanted.fog.glow == 0 && drawn.fog.curve != Curve::Off) {
    miss("fog's", colourOnScreen(wanted.fog, wanted.colour),
         colourOnScreen(drawn.fog, drawn.colour));
  }
  if (!drawn.backgroundIsFog && !subject.hasSky) {
    miss("background's", wanted.background, drawn.background);
  }
}

void explainBackground(Notes& notes, const ExportSubject& subject, const Atmosphere& drawn,
                       bool keepsSkybox) {
  if (subject.hasSky) {
    const bool fogsSky =
        drawn.fog.skyAffect > 0 || (subject.skyIsFogged && drawn.fog.skyBlend != SkyBlend::Lab);
    notes.add(fogsSky ? "Your own sky stays, and is fogged like this one."
                      : "Your own sky stays, without fog.");
  } else if (keepsSkybox) {
    notes.add("It replaces your background colour. A skybox would cover that, so take yours out.");
  } else if (drawn.backgroundIsFog) {
    notes.add(
        "It replaces your background or skybox with the fog, so that far things leave no "
        "silhouette.");
  } else {
    notes.add("It replaces your background or skybox with this background colour.");
  }
}

void explainIncludeBackground(Notes& notes, const ExportSubject& subject, const Atmosphere& drawn) {
  if (!subject.hasSky) {
    notes.add("It cannot set your background: the end of the code says how to match this one.");
  } else if (subject.skyIsFogged && drawn.fog.curve != Curve::Off) {
    notes.add("Your own sky stays, and is fogged like this one once its shader calls the code.");
  } else {
    notes.add("Your own sky stays, without fog.");
  }
}

}  // namespace

void Notes::add(const char* sentence, const char* name) {
  std::string& text = points.emplace_back();
  for (const char c : std::string_view(sentence)) {
    if (c == '*') {
      text += name != nullptr ? name : subject;
    } else {
      text += c;
    }
  }
}

void Notes::addAll(const TargetInfo& target) {
  for (const char* note : target.notes) {
    if (note != nullptr) add(note);
  }
}

std::vector<std::string> fitReasons(const EngineInfo& engine, const DrawnFog& wanted,
                                    const DrawnFog& drawn) {
  Notes notes{engine.name};
  if (wanted.curve != Curve::Off) explainFit(notes, engine, wanted, drawn);
  if (wanted.stage != drawn.stage) notes.add("* fogs each pixel, and not each vertex.");
  return notes.points;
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

std::vector<std::string> engineNotes(const TargetInfo& target, const ExportSubject& subject,
                                     const Export& result) {
  const EngineInfo& engine = engineInfo(target.engine);
  const DrawnFog& wanted = subject.atmosphere.fog;
  const DrawnFog& drawn = result.fitted.fog;
  const bool builtIn = target.kind == CodeKind::BuiltIn;
  Notes notes{builtIn ? engine.choice.label : "The drop-in"};
  explainCutOuts(notes, subject, drawn, builtIn && engine.takesSkyColour);
  if (result.error > kExact) {
    if (builtIn) explainFit(notes, engine, wanted, drawn);
    if (!builtIn && wanted.tone != drawn.tone) {
      notes.add(
          format("This picture is not drawn as your project is: pick %s to see it so.", engine.name)
              .get());
    }
    explainSampling(notes, wanted, drawn);
    if (builtIn) suggestDropIn(notes, engine, subject);
  }
  if (wanted.from == FogFrom::Sky) {
    notes.add(drawn.from == FogFrom::Sky
                  ? "* takes the fog's colour from a blurred copy of your sky, which the error "
                    "does not cover."
                  : "* cannot take the fog's colour from the sky, so it gets the horizon's.");
  }
  notes.subject = engine.name;
  explainToneMapping(notes, engine, subject, result.fitted);
  if (target.isInclude) {
    explainIncludeBackground(notes, subject, result.fitted);
  } else {
    explainBackground(notes, subject, result.fitted, builtIn && engine.keepsSkybox);
  }
  notes.addAll(target);
  if (drawn.quirks.fromNearPlane && drawn.curve != Curve::Off) {
    const Clip clip = subject.atmosphere.clip;
    notes.add(
        format("* fogs from the near plane: set Clip near (%s) and Clip far (%s) to your camera's.",
               formatNumber(clip.near, 6).get(), formatNumber(clip.far, 6).get())
            .get());
  }
  if (subject.project.post && engine.packsPost) {
    notes.add("*'s 11-bit buffer darkens colours by up to 3 levels, which the error includes.");
  }
  if (builtIn && drawn.glow > 0) {
    notes.add("The glow follows your own sun: the code names the one that it assumes.");
  }
  if (result.sampled) notes.add("The error is sampled here, not bounded.");
  return notes.points;
}

}  // namespace foglab
