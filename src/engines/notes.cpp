#include "engines/notes.h"

#include "engines/envelope.h"
#include "fog/curves.h"

namespace foglab {
namespace {

void explainMetric(Notes& notes, const Fog& fog, Metric drawn) {
  const Metric wanted = fog.metric;
  if (wanted == drawn) return;
  if (wanted == Metric::FragCoord) {
    notes.add("* cannot fog by window depth, which bunches up near the camera.");
  } else if (wanted == Metric::Distance) {
    notes.add("* fogs by depth, so the screen's edges will be clearer than its middle.");
  } else if (drawn == Metric::Distance) {
    notes.add("* fogs by distance, so the screen's edges will be foggier than its middle.");
  } else if (uses(fog, UsesDensity)) {  // near and far can shift to make up for it
    notes.add(drawn == Metric::Depth ? "* measures depth from the eye, not the near plane."
                                     : "* measures depth from the near plane, not the eye.");
  }
}

void explainFit(Notes& notes, const EngineInfo& engine, const Fog& wanted, const Fog& drawn) {
  if (uses(wanted, UsesHeight)) {
    notes.add("* cannot sum a layer of mist along each ray, so high and low get the same fog.");
  } else if (uses(wanted, UsesMetric)) {
    explainMetric(notes, wanted, drawn.metric);
    if (modeName(engine, wanted.curve) == nullptr ||
        wanted.transmittancePower != drawn.transmittancePower) {
      notes.add("* does not have this curve, so its closest one is fitted.");
    }
    if (uses(wanted, UsesRange) && wanted.far <= wanted.near) {
      notes.add("A hard edge is either hit or missed, so any shift counts in full.");
    }
  }
  if (wanted.mix != drawn.mix) {
    notes.add("* mixes colours in another space, so dark and light surfaces cannot both match.");
  }
  if (wanted.glow > 0) notes.add("* gets one fog colour, without the sun's glow.");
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

void explainSampling(Notes& notes, const Fog& wanted, const Fog& drawn) {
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

std::string builtInNotes(Engine id, const ExportSubject& subject, const Export& result) {
  const EngineInfo& engine = engineInfo(id);
  const Fog& wanted = subject.atmosphere.fog;
  const Fog& drawn = result.fitted.fog;
  Notes notes{engine.choice.label};
  if (result.error > kExact) {
    explainFit(notes, engine, wanted, drawn);
    explainSampling(notes, wanted, drawn);
    if (!uses(wanted, UsesMarch)) {
      const ExportTarget exact = wanted.stage == Stage::Vertex ? ExportTarget::ThreeExact
                                                               : exactTarget(id, subject.project);
      notes.add("The \"*\" export matches exactly.", targetInfo(exact).choice.label);
    }
  }
  if (uses(drawn, UsesRange) && drawn.near < 0) {
    notes.add("The fog starts behind the camera on purpose.");
  }
  if (subject.dither) notes.add("The dither is left out.");
  if (backgroundVaries(subject)) notes.add("The background becomes one plain colour.");
  if (subject.hasSky) notes.add("The sky is not exported, and not part of the error.");
  notes.add(engine.notes);
  return notes.text;
}

const char* verdictOn(const ExportSubject& /*subject*/, const Export& result) {
  return result.error <= kExact ? "Looks the same" : "Looks different";
}

}  // namespace foglab
