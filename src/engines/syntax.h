#pragma once

// How an engine's fog is written, for the import. Each engine's file has one of these.

#include <span>

#include "fog/fog.h"

namespace foglab {

// What a statement sets.
enum class Meaning : std::uint8_t {
  Mode,
  Near,
  Far,
  Density,
  Colour,
  Ease,
  Energy,  // multiplies the colour's light
  Glow,
  FromSky,
  Background,
  BackgroundFog,  // how far the fog covers the background
  Enabled,
  On,
  Off,
  Cleared,     // the fog object, which null switches off
  Undrawable,  // unless it is 0, something that the lab has not got
  Defaults,    // the statements after it are about another fog
  RangeFog,    // a whole fog: colour, near and far, as arguments or as a tag's attributes
  DensityFog,  // a whole fog: colour and density
  StyleFog,    // a whole fog, as "type: linear; near: 1"
  Parameter,   // a call that names what it sets
  Nothing,     // it only keeps a shorter pattern from matching
  Post,        // not of the fog: a sign that the project has post-processing
  Aces,        // or this tone mapping
};

struct Pattern {
  // Tokens, which match whatever the spacing. Where several patterns end at one token, only the
  // longest count. * is any one token, and a dot at the start also matches the start of a line.
  // After a final = : or , comes a value, after ( arguments, after a dot a method that sets the
  // value, and after the word that opens a tag its attributes.
  const char* text;
  Meaning meaning;
  bool namesEngine = false;  // it is enough to tell that the text has this engine's fog
};

struct ModeName {
  const char* names;  // and its number, between spaces
  Curve curve;
};

struct Syntax {
  std::span<const Pattern> patterns;
  std::span<const ModeName> modes;
  std::span<const Pattern> parameters;

  // What the engine has before anything is set.
  Curve curve = Curve::Off;
  float near = 0;
  float far = 1;
  float farPlane = 0;  // its camera's, if it takes a far of 0 to mean that plane
  float density = 1;
  glm::vec3 colour{0};
  bool hasSwitch = false;  // beside the mode, and off at first
  bool fogsBackground = false;

  bool linearChannels = false;  // three numbers are amounts of light, and one is a hex colour
  const char* ownColours = "";  // names that mean something else than in CSS
  float (*densityAfterMode)(Curve before, Curve after) = nullptr;
};

}  // namespace foglab
