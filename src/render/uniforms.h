#pragma once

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
  glm::vec3 horizon;     float transmittancePower;
  glm::vec3 patchScale;  float fogNoise;
  glm::vec3 patchDrift;  float anisotropy;
  glm::vec2 tanHalfFov;  float clipNear;  float clipFar;
  float marchLength;     float sunDisc;   float stars;     float farPlaneFog;
  int metric;            int sky;         int marchSteps;  int hasShadows;
  int backgroundIsFog;   float fogStart;  float fogEase;   float fogOpacity;
};
// clang-format on

// `viewport` is in GL's terms, from the bottom left. The volume pass fills in its own members.
Uniforms uniformsOf(const Frame& frame, const Atmosphere& atmosphere, Area viewport);

}  // namespace foglab
