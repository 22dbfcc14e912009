#include "export/shader_export.h"

#include <algorithm>
#include <cmath>

#include "export/aces_buffer.h"
#include "export/notes.h"
#include "export/template.h"
#include "fit/bound.h"
#include "fog/curves.h"
#include "text/format.h"

namespace foglab {
namespace {

DrawnFog asShaderCode(CodeKind kind, DrawnFog fog) {
  if (uses(fog, UsesMarch)) fog.curve = Curve::Height;
  if (kind == CodeKind::OwnShader) {
    fog.stage = Stage::Fragment;
    fog.skyBlend = SkyBlend::AsSurfaces;
  }
  if (kind == CodeKind::ThreeChunks) fog.from = FogFrom::Colour;
  return withoutIgnored(fog);
}

// Built-in fog that is roughly ours, for shaders that work out their own from three.js's uniforms.
std::vector<NamedText> standInFog(Atmosphere atmosphere) {
  DrawnFog& fog = atmosphere.fog;
  const Clip clip = atmosphere.clip;
  const float half = fog.opacity / 2;
  float halfway = clip.far;
  if (fog.metric == Metric::FragCoord && uses(fog, UsesMetric)) {
    halfway = depthOfMeasure(fog, distanceOfAmount(fog, half, 1), clip);
  } else if (!uses(fog, UsesAmount)) {
    halfway = std::max(distanceOfAmount(fog, half, 100 * clip.far), clip.near);
  }
  if (!uses(fog, UsesRange) || fog.metric == Metric::FragCoord || fog.far <= fog.near) {
    fog.near = 0;
    fog.far = static_cast<float>(roundTo(2 * halfway, 3));
  }
  constexpr float kHalfwayOfExp2 = 0.8326F;  // sqrt(ln 2)
  if (fog.curve != Curve::Exp2 || fog.metric == Metric::FragCoord) {
    fog.density = static_cast<float>(roundTo(kHalfwayOfExp2 / halfway, 3));
  }
  return {{"standInNear", fillIn("@near@", atmosphere)},
          {"standInFar", fillIn("@far@", atmosphere)},
          {"standInDensity", fillIn("@density@", atmosphere)}};
}

void allowForAces(Export& result, Notes& notes) {
  constexpr float kSpare = 0.5F;  // levels that an error of 1 leaves over
  const AcesBufferLoss loss = acesBufferLoss(result.fitted);
  if (loss.clamped > 1) {
    notes.add(
        "ACES cannot reach this colour with real light, so the code uses negative light. "
        "Half-float buffers keep that; a pass that clamps it shifts the colour by up to * levels.",
        formatCount(static_cast<int>(std::ceil(loss.clamped))).get());
  }
  if (loss.rounded > kSpare) {
    result.error = std::min(result.error + static_cast<int>(std::ceil(loss.rounded - kSpare)), 255);
    result.sampled = true;
    notes.add("Half floats hold so vivid a colour coarsely; that error is sampled, not bounded.");
  }
}

void explainCall(Notes& notes, const TargetInfo& target, const ExportSubject& subject) {
  if (subject.atmosphere.fog.from == FogFrom::Sky) {
    notes.add("* takes the sky's colour as a parameter.");
  }
  notes.add("Call * last in the fragment shader, on the sRGB colour that it would write.");
  if (subject.project.post) {
    notes.add("With post-processing, that is the last pass, after any tone mapping.");
  }
  if (subject.dither && target.language != ShadingLanguage::Glsl) {
    notes.add("* does not know the pixel, so add ditherOffset() to its result.");
  }
}

}  // namespace

Export exportShader(const TargetInfo& target, const ExportSubject& subject) {
  const CodeKind kind = target.kind;
  const DrawnFog& wanted = subject.atmosphere.fog;
  const bool fromSky = wanted.from == FogFrom::Sky;
  ExportSubject drawn = subject;
  drawn.atmosphere.fog = asShaderCode(kind, wanted);

  Export result{.error = errorBound(subject, drawn.atmosphere), .fitted = drawn.atmosphere};
  Notes notes{"applyFog()"};
  explainCutOuts(notes, subject, drawn.atmosphere.fog, kind != CodeKind::ThreeChunks);
  if (result.error > kExact) explainSampling(notes, wanted, drawn.atmosphere.fog);
  if (kind == CodeKind::OwnShader) {
    result.code = fillOwnShader(target, drawn);
    explainCall(notes, target, subject);
  } else if (kind == CodeKind::ThreeChunks) {
    result.code = fillTemplate(target, drawn, standInFog(drawn.atmosphere));
    if (fromSky) notes.add("The patch cannot read the sky, so the fog has the horizon's colour.");
  } else {
    result.code = fillTemplate(target, drawn);
    if (fromSky) {
      notes.add(
          "The fog takes its colour from the scene's background or backgroundNode, so set that "
          "first; without either it has the horizon's colour.");
    }
  }
  const bool mixesLight =
      kind == CodeKind::ThreeTsl || (kind == CodeKind::ThreeChunks && subject.project.post);
  if (mixesLight && subject.project.tonemap == ToneMap::Aces) allowForAces(result, notes);
  const ToneMap tonemap = subject.project.tonemap;
  if (kind != CodeKind::OwnShader && tonemap != ToneMap::None && tonemap != ToneMap::Aces) {
    // On the canvas three.js tone maps before the fog, so there the tone mapper does not matter.
    if (mixesLight) result.error = 255;
    notes.add(
        "In a buffer of light this code knows only ACES: for * tone mapping, take the drop-in.",
        toneMapChoice(tonemap).label);
  }
  if (kind == CodeKind::OwnShader && subject.skyIsFogged && wanted.curve != Curve::Off) {
    notes.add(
        "applyFogToSky() fogs your own sky like this one, but lets no sun shine through. The sky "
        "is not part of the error.");
  } else if (subject.hasSky) {
    notes.add("The sky is not exported, and not part of the error.");
  }
  notes.addAll(target);
  result.points = notes.points;
  return result;
}

}  // namespace foglab
