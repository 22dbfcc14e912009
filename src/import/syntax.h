#pragma once

// How an engine's fog and project are written. The tables are in the syntax_*.cpp files.

#include <array>
#include <span>

#include "engines/project.h"
#include "fog/fog.h"

namespace foglab {

// What a statement sets, or tells.
enum class Meaning : std::uint8_t {
  // The fog
  Mode,
  Near,
  Far,
  Density,
  Colour,
  Enabled,
  Allowed,  // a second switch, which is on at first
  Ease,
  Energy,  // multiplies the colour's light
  Glow,
  FromSky,
  SkyAffect,   // how far the fog covers the background
  Undrawable,  // unless it is 0, something that the lab has not got
  Change,      // changes the fog in a way that is not followed
  Unknown,     // any other property that starts with the syntax's prefix
  NewFog,      // its members set it
  Cleared,     // the fog object, which null switches off
  Defaults,    // the statements after it are about another fog
  Parameter,   // a call whose first argument names what it sets; as a fact, arguments in doubt

  // The project
  Tone,
  ToneSwitch,
  ToneControl,  // a GUI offers several
  Exposure,
  White,
  AgxWhite,
  Post,
  Variant,  // an engine's name in links
  Background,
  Backdrop,  // the choice between a sky and a colour
  Sky,       // "Full" if fog covers it, "None" or null if there is none
  ClipNear,
  ClipFar,
  Group,    // only its members matter
  Nothing,  // it only keeps a shorter pattern from matching

  // The text. These neither hide shorter patterns nor are hidden by longer ones.
  Sign,      // it is for this engine
  Veto,      // it is not, unless a sign ranks higher
  Whole,     // it sets a whole scene up
  Attached,  // it gives a scene its fog
  Script,    // a bare name in a function is the script's own variable
  Nodes,     // and so is one after the first of these
  Python,    // 1 / 2 is not 0 after all
  Alias,     // the word at $ stands for the implied one from here on
  Foreign,   // it has the fog of the implied engine, which the lab does not draw
};

// An argument, an object's member or a tag's attribute.
struct Member {
  // Paths between spaces, in lower case and without hyphens. A step is a key, a place from 0, or a
  // function's name and then a place.
  const char* paths;
  Meaning meaning;
  const char* implied = nullptr;  // its value, unless it is false
};

struct PatternOptions {
  bool namesEngine = false;       // if it can be read, the text is for this engine
  const char* implied = nullptr;  // its value, whatever follows it
  std::span<const Member> members;
  const char* owner = nullptr;  // a part of the name of the object, if it is set on one
  int rank = 0;                 // of a meaning's statements, only the highest count
  bool looksUp = false;         // its value is what the text gives its last word, wherever
};

struct Pattern {
  // Spellings between " | ". Their tokens match whatever the spacing, and of a syntax's patterns
  // that end at one token only the longest count. * is any token but the last, and a dot at the
  // start also matches the start of a line. After a final = : or , comes a value, after ( or { a
  // list, after a dot a method or a channel, and after the word that opens a tag its attributes.
  const char* text;
  Meaning meaning;
  PatternOptions options{};
};

// Its names, and its number, between spaces.
template <typename T>
struct Spelled {
  const char* names;
  T value;
};

struct Syntax {
  const char* label;
  const char* engine;  // by its name in links. Of an engine's syntaxes, the first that fits counts.
  std::array<std::span<const Pattern>, 2> patterns;
  std::span<const Spelled<Curve>> modes;
  std::span<const Spelled<ToneMap>> tones;
  const char* skyBackdrops = "";
  const char* colourBackdrops = "";
  const char* note = nullptr;  // a message about how the lab draws it

  // What the engine has before anything is set.
  Curve curve = Curve::Off;
  float near = 0;
  float far = 1;
  float farPlane = 0;  // its camera's, if it takes a far of 0 to mean that plane
  float density = 1;
  glm::vec3 colour{0};
  float skyAffect = 0;
  bool hasSwitch = false;  // beside the mode, and off at first
  bool isMade = false;     // there is no fog to change until a statement makes one

  const char* prefix = nullptr;  // of its fog's properties, which have setters and C# names too
  bool truncates = false;        // 1 / 2 is 0 in its languages
  bool linearChannels = false;   // three numbers are amounts of light, and one is a hex colour
  bool alphaIsOpacity = false;
  const char* ownColours = "";  // names that mean something else than in CSS
  float (*densityAfterMode)(Curve before, Curve after) = nullptr;
};

extern const Syntax kTslSyntax, kThreeSyntax, kPlayCanvasSyntax, kBabylonSyntax, kGodot3Syntax,
    kGodotSyntax, kUnitySyntax, kOpenGlSyntax, kUniformSyntax, kForeignSyntax;

}  // namespace foglab
