#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "engines/engines.h"
#include "engines/atmosphere.h"
#include "text/choice.h"

namespace foglab {

// The picture that an export should reproduce: its fog, and the view of it.
struct ExportSubject {
  Atmosphere atmosphere;
  Project project;  // that the code is for
  float tanHalfFovX = 1;
  float tanHalfFovY = 1;
  float eyeY = 0;     // world heights
  float lowestY = 0;  // of the scene, to which a layer of mist is fitted
  float highestY = 0;
  float pitch = 0;  // radians; looking up is positive
  bool dither = false;
  bool hasSky = false;
  bool skyIsFogged = false;
  float longestEdge = 0;  // of the scene's triangles, for fog that is worked out per vertex

  bool operator==(const ExportSubject&) const = default;
};

struct ExportTargetInfo {
  ExportTarget id;
  Choice choice;
  Engine engine = Engine::None;  // whose built-in fog it fits; None for the lab's own shader code
  // A fit, so `Export::fitted` is worth showing beside the original.
  bool previewable = engine != Engine::None;
};

std::span<const ExportTargetInfo> targets();
const ExportTargetInfo& targetInfo(ExportTarget target);

// An error up to this is rounding, and needs no excuse.
constexpr int kExact = 2;

constexpr const char* kLooksTheSame = "Looks the same";

struct Export {
  std::string code;
  int error = 0;             // the largest difference from the subject's picture, in 8-bit levels
  const char* verdict = "";  // how it will look, in a few words of ASCII
  std::string notes;         // plain sentences in ASCII
  Atmosphere fitted;         // what the code draws
};

Export exportFog(ExportTarget target, const ExportSubject& subject);

// The numbers to give this engine for the closest picture. Previewed as that engine, and with no
// light on the fog, they export exactly.
Fog inEngineTerms(Engine engine, const ExportSubject& subject);

}  // namespace foglab
