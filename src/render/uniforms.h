#pragma once

#include <cstddef>

#include "frame/frame.h"

namespace foglab {

// The block "Pane" of shaders/pane.glsl, in its std140 layout.
// clang-format off
struct Uniforms {
  glm::mat4 viewFromWorld;
  glm::mat4 clipFromView;
  glm::mat4 shadowFromWorld;
  glm::vec4 viewport;
  glm::ivec4 marchSize;
  glm::vec3 eye;         float fogConstant;
  glm::vec3 fogColour;   float fogNear;
  glm::vec3 background;  float fogFar;
  glm::vec3 toSun;       float fogDensity;
  glm::vec3 sunColour;   float fogExponent;
  glm::vec3 sunlight;    float fogFalloff;
  glm::vec3 ambient;     float fogBase;
  glm::vec3 zenith;      float fogGlow;
  glm::vec3 horizon;     float white;
  glm::vec3 patchScale;  float fogNoise;
  glm::vec3 patchDrift;  float anisotropy;
  glm::vec2 tanHalfFov;  float clipNear;  float clipFar;
  float marchLength;     float sunDisc;   float stars;     float farPlaneFog;
  int metric;            int sky;         int marchSteps;  int hasShadows;
  int backgroundIsFog;   float fogStart;  float fogEase;   float fogOpacity;
  glm::vec3 givenBackground;  float exposure;
};
// clang-format on

// C++ packs the members, and std140 starts each matrix and vector on a multiple of 16 bytes (a vec2
// on 8). So the two layouts are the same if each of these needs no padding before it.
template <std::size_t... offsets>
constexpr bool kStartRows = ((offsets % 16 == 0) && ...);
static_assert(
    kStartRows<
        offsetof(Uniforms, viewFromWorld), offsetof(Uniforms, clipFromView),
        offsetof(Uniforms, shadowFromWorld), offsetof(Uniforms, viewport),
        offsetof(Uniforms, marchSize), offsetof(Uniforms, eye), offsetof(Uniforms, fogColour),
        offsetof(Uniforms, background), offsetof(Uniforms, toSun), offsetof(Uniforms, sunColour),
        offsetof(Uniforms, sunlight), offsetof(Uniforms, ambient), offsetof(Uniforms, zenith),
        offsetof(Uniforms, horizon), offsetof(Uniforms, patchScale), offsetof(Uniforms, patchDrift),
        offsetof(Uniforms, tanHalfFov), offsetof(Uniforms, givenBackground), sizeof(Uniforms)>);

// `viewport` is in GL's terms, from the bottom left. The volume pass fills in its own members.
Uniforms uniformsOf(const Frame& frame, const Atmosphere& atmosphere, Area viewport);

}  // namespace foglab
