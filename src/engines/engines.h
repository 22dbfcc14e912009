#pragma once

// What the lab knows about an engine. Each one fills this in, in the file of its name.

#include <span>
#include <string>

#include "engines/project.h"
#include "fog/fog.h"
#include "text/choice.h"

namespace foglab {

enum class Engine : std::uint8_t {
  None,
  Three,
  Babylon,
  BabylonPbr,
  PlayCanvas,
  Godot,
  Unity,
  Count,
};

enum class ExportTarget : std::uint8_t {
  Glsl,
  Three,
  ThreeExact,
  ThreeTsl,
  Babylon,
  BabylonPbr,
  PlayCanvas,
  Godot,
  Unity,
  Count,
};

struct Snippet;
struct Syntax;

// The stored value of 25 times white's light, which ACES shows as white.
constexpr float kBrightest = 4.3F;

// One of an engine's fog modes: the curve that it really draws, under the engine's name for it.
struct EngineMode {
  Curve curve;
  const char* name;
};

struct EngineInfo {
  Choice choice;  // its help says in a line what differs

  // Its formula.
  std::span<const EngineMode> modes;
  Metric metric;
  Mix mix;
  Mix mixWithPost = mix;
  float transmittancePower = 1;
  float leastRange = 0;      // from near to far, if it enforces one
  bool shapesRange = false;  // its near-to-far fog has an ease and an opacity
  bool takesSkyColour = false;
  float addedSun = 0;               // as in Fog; 0 if it has no glow
  Tone aces;                        // straight to the canvas; post-processing puts it after the fog
  float brightestFog = kBrightest;  // as a stored value
  bool eightBitBackground = false;
  bool packsPost = false;  // its post-processing buffer is R11G11B10

  // Its words.
  const char* nearName;
  const char* farName;
  const char* densityName;
  const char* colourName;
  const char* postLabel;  // null if post-processing changes nothing about its fog
  const char* acesLabel;

  // Its exports.
  ExportTarget builtIn = ExportTarget::Glsl;
  ExportTarget exact = ExportTarget::Glsl;
  void (*write)(Snippet& snippet);
  const char* notes;  // what that code assumes

  const Syntax* syntax;  // of the code and the files that the import reads
};

extern const EngineInfo kThree, kBabylon, kBabylonPbr, kPlayCanvas, kGodot, kUnity;

struct EngineRow {
  Engine id;
  const EngineInfo& info;
  const Choice& choice = info.choice;
};

std::span<const EngineRow> engines();
const EngineInfo& engineInfo(Engine engine);

// The engine's name for the mode that draws a curve; null if it has none.
const char* modeName(const EngineInfo& engine, Curve curve);

// The fog that an engine draws when it is given these numbers, in its closest mode.
// With no engine, the same fog less the options that its curve ignores.
Fog asDrawnBy(Engine engine, const Fog& fog, Project project = {});

}  // namespace foglab
