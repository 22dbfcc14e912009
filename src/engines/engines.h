#pragma once

// What the lab knows about an engine. Each one fills this in, in the file of its name.

#include <array>
#include <span>
#include <string_view>

#include "engines/drawn_fog.h"
#include "engines/project.h"
#include "text/choice.h"

namespace foglab {

// A place in engines(). None is the lab's own fog.
enum class Engine : std::uint8_t { None };

// A place in targets().
enum class ExportTarget : std::uint8_t {};

// The last three carry the lab's own fog: for a shader of the visitor's, and for three.js on the
// colours of the screen.
enum class CodeKind : std::uint8_t { BuiltIn, DropIn, OwnShader, ThreeChunks, ThreeTsl };

enum class ShadingLanguage : std::uint8_t { Glsl, Hlsl, Wgsl };

// One way to take fog to an engine.
struct TargetInfo {
  Choice choice;
  CodeKind kind = CodeKind::BuiltIn;
  const char* variant;               // tells it from the engine's other targets of its kind
  const char* fileName;              // to download it as
  std::string_view (*source)();      // its file in templates/; null for an engine's own fog
  std::array<const char*, 3> notes;  // what the code assumes or cannot do; null after the last
  bool fadesGlows = false;           // additive sprites fade out, and take none of the fog's colour
  bool needsPost = false;            // its renderer always draws into a buffer of light
  bool isInclude = false;            // it does nothing until the visitor's shaders call it
  ShadingLanguage language = ShadingLanguage::Glsl;  // of its maths
  // These two are filled in by targets().
  ExportTarget id;
  Engine engine;
};

struct Snippet;

struct ToneMapper {
  ToneMap id;
  ToneCurve curve;
  float white = 0;  // its default white point; 0 if it has none
};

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
  bool affectsSky = false;

  // Its way to the screen.
  std::span<const ToneMapper> toneMappers;  // None first
  Encoding encoding = Encoding::Srgb;
  bool fogsAfterToneMapping = false;  // unless it has post-processing
  bool packsPost = false;             // its post-processing buffer is R11G11B10

  // Its words. Where an engine fogs in several ways, each has a description with the same name.
  const char* name;
  const char* variant;       // null, or what tells this one from the others
  const char* variantLabel;  // and what the panel calls that choice
  const char* nearName;
  const char* farName;
  const char* densityName;
  const char* colourName;
  const char* postLabel;  // null if post-processing changes nothing about its fog

  // Its exports.
  std::span<const TargetInfo> targets;  // its own fog first
  void (*write)(Snippet& snippet);
  bool keepsSkybox = false;  // that code sets only the clear colour
};

std::span<const EngineInfo> engines();
const EngineInfo& engineInfo(Engine engine);
Engine idOf(const EngineInfo& engine);
Engine engineNamed(std::string_view name);  // by its name in links, which it must have
bool areVariants(Engine a, Engine b);       // of one engine

// Every engine's targets, in the engines' order.
std::span<const TargetInfo> targets();
const TargetInfo& targetInfo(ExportTarget target);
ExportTarget firstTarget(Engine engine);

// The engine's name for the mode that draws a curve; null if it has none.
const char* modeName(const EngineInfo& engine, Curve curve);

// Null if the engine has none of that name.
const ToneMapper* toneMapperOf(const EngineInfo& engine, ToneMap tonemap);

// The one that a project uses: none, if its engine lacks the one that it names.
const ToneMapper& toneMapperIn(Engine engine, const Project& project);

// Whether the engine's own fog is drawn, and not the lab's.
bool isBuiltIn(Engine engine, const Project& project);

// The fog that a project draws when it is given these numbers: in the engine's closest mode, or
// by the drop-in at the engine's fog stage.
DrawnFog asDrawnBy(Engine engine, Fog fog, const Project& project);

}  // namespace foglab
