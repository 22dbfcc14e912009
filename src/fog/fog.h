#pragma once

#include <cstdint>

#include "colour/srgb.h"

namespace foglab {

// Each enum indexes a table, and follows its order.
enum class Curve : std::uint8_t {
  Smoothstep,
  Exp2,
  Linear,
  Exp,
  Power,
  Height,
  Volumetric,
  Constant,
  Off,
  Count,
};
enum class Metric : std::uint8_t { Depth, Distance, FragCoord, Count };
enum class Mix : std::uint8_t { Srgb, Linear, Count };
enum class Stage : std::uint8_t { Fragment, Vertex, Count };
enum class FogFrom : std::uint8_t { Colour, Sky, Count };

// The visitor's fog. Lengths are in world units.
// The defaults belong to link format 1 and never change.
struct Fog {
  Curve curve = Curve::Smoothstep;
  Metric metric = Metric::Depth;
  Stage stage = Stage::Fragment;
  Mix mix = Mix::Srgb;
  Colour colour{0xcce6ff};
  float amount = 0.5F;     // F of the constant curve, 0 to 1
  float near = 1.1F;       // where the ramp begins; below 0 there is fog at the eye
  float far = 13;          // where it is opaque; at least near
  float density = 0.092F;  // per unit; for height fog, at the base
  float exponent = 2;      // of the power curve
  float falloff = 1;       // per unit of height
  float base = 0;          // a height
  float glow = 0;          // how far the colour turns to the sun's, 0 to 1
  float noise = 0;         // how far the density swings about its mean, 0 to 1
  float anisotropy = 0;    // the phase function's g, -0.9 to 0.9
  bool shadows = false;
  float start = 0;                 // the curves with a density are clear for this long first
  float ease = 1;                  // the curves with a range raise F to this power
  float opacity = 1;               // multiplies F, last
  float skyAffect = 0;             // how far an engine that can do so covers the whole sky
  FogFrom from = FogFrom::Colour;  // Sky: each ray takes the colour of the sky behind it

  bool operator==(const Fog&) const = default;
};

// The projection's planes, as depths.
struct Clip {
  float near = 0.1F;
  float far = 2000;

  bool operator==(const Clip&) const = default;
};

}  // namespace foglab
