#pragma once

#include "colour/tone.h"
#include "fog/curves.h"

namespace foglab {

// What an engine does to fog that no setting can ask for.
struct Quirks {
  bool fromNearPlane = false;             // its depth is clip-space z, which is 0 at that plane
  Encoding mixEncoding = Encoding::Srgb;  // how its linear mix turns stored values into light
  float transmittancePower = 1;           // it raises 1 - F to this
  float expPower = 1;                     // and, in its Exp mode alone, to this
  float addedSun = 0;  // if above 0, glow adds this much of the sun's light, and does not mix

  bool operator==(const Quirks&) const = default;
};

// How fog covers the sky or the background. The lab mixes it like a surface, and lets the sun shine
// through. A drop-in mixes it like a surface if it can read it, and else blends a layer over it.
enum class SkyBlend : std::uint8_t { Lab, AsSurfaces, OnScreen, InLight };

// A fog as it is drawn, by an engine or by the lab.
struct DrawnFog : Fog {
  Quirks quirks;
  Tone tone;
  SkyBlend skyBlend = SkyBlend::Lab;

  bool operator==(const DrawnFog&) const = default;
};

// The same fog, less the options that its curve ignores.
DrawnFog withoutIgnored(DrawnFog fog);

float transmittancePowerOf(const DrawnFog& fog);

// d: how far away a view-space position is, by the fog's metric.
float measure(const DrawnFog& fog, glm::vec3 viewPosition, Clip clip);

// The depth at which the view axis measures d: the inverse of `measure` along that axis.
float depthOfMeasure(const DrawnFog& fog, float d, Clip clip);

// F: 0 for clear, 1 for hidden.
float fogAmount(const DrawnFog& fog, const Path& path);

// The least d at which a level path has at least this much fog; `limit` if it never does.
float distanceOfAmount(const DrawnFog& fog, float amount, float limit);

// density x (visibility - start), where visibility is the d that leaves 5% of a surface's contrast
// at full opacity.
float visibilityFactor(const DrawnFog& fog);

// On stored values.
glm::vec3 mixFog(const DrawnFog& fog, glm::vec3 surface, glm::vec3 fogColour, float amount);

// After the fog's tone mapping too: a fogged surface, and the fog's colour alone.
glm::vec3 surfaceOnScreen(const DrawnFog& fog, glm::vec3 surface, glm::vec3 fogColour,
                          float amount);
glm::vec3 colourOnScreen(const DrawnFog& fog, glm::vec3 fogColour);

}  // namespace foglab
