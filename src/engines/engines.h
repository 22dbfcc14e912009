#pragma once

// What the lab knows about an engine. Each one fills this in, in the file of its name.

#include <span>

#include "engines/drawn_fog.h"
#include "engines/project.h"
#include "text/choice.h"

namespace foglab {

// A place in engines(). None is the lab's own fog.
enum class Engine : std::uint8_t { None };

// A place in targets().
enum class ExportTarget : std::uint8_t {};

enum class CodeKind : std::uint8_t { BuiltIn, Glsl, ThreeChunks, ThreeTsl };

// One way to take fog to an engine.
struct TargetInfo {
  Choice choice;
  CodeKind kind = CodeKind::BuiltIn;
  const char* button;  // what the panel offers it as, beside the engine's other targets
  // These two are filled in by targets().
  ExportTarget id;
  Engine engine;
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
  Quirks quirks;             // with no addedSun, it has no glow
  float leastRange = 0;      // from near to far, if it enforces one
  bool shapesRange = false;  // its near-to-far fog has an ease and an opacity
  bool takesSkyColour = false;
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
  std::span<const TargetInfo> targets;  // its own fog first
  const char* material;                 // null unless its materials fog differently
  void (*write)(Snippet& snippet);
  const char* notes;  // what that code assumes

  const Syntax* syntax;  // of the code and the files that the import reads
};

std::span<const EngineInfo> engines();
const EngineInfo& engineInfo(Engine engine);
Engine idOf(const EngineInfo& engine);

// Every engine's targets, in the engines' order.
std::span<const TargetInfo> targets();
const TargetInfo& targetInfo(ExportTarget target);
ExportTarget firstTarget(Engine engine);

// The engine's name for the mode that draws a curve; null if it has none.
const char* modeName(const EngineInfo& engine, Curve curve);

// The fog that an engine draws when it is given these numbers, in its closest mode.
DrawnFog asDrawnBy(Engine engine, const Fog& fog, Project project = {});

}  // namespace foglab
