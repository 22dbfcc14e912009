// What every pass knows about the pane being drawn, and the fog that follows from it.
// src/render/uniforms.cpp fills the block, member for member.

layout(std140) uniform Pane {
  mat4 viewFromWorld;
  mat4 clipFromView;
  mat4 shadowFromWorld;
  vec4 viewport;
  vec3 eye;          float fogConstant;
  vec3 fogColour;    float fogNear;
  vec3 background;   float fogFar;
  vec3 toSun;        float fogDensity;
  vec3 sunColour;    float fogExponent;
  vec3 sunlight;     float fogFalloff;
  vec3 ambient;      float fogBase;
  vec3 zenith;       float fogGlow;
  vec3 horizon;      float transmittancePower;
  vec3 patchScale;   float fogNoise;
  vec3 patchDrift;   float anisotropy;
  vec2 tanHalfFov;   float clipNear;      float clipFar;
  float marchLength;  float sunDisc;       float stars;     float farPlaneFog;
  int metric;        int sky;             int marchSteps;  bool hasShadows;
  bool backgroundIsFog;
};

float measure(vec3 viewPosition) {
#ifdef LAYERED
  return distanceOf(viewPosition);
#else
  if (metric == METRIC_DISTANCE) return distanceOf(viewPosition);
  if (metric == METRIC_FRAGCOORD) return windowDepthOf(viewPosition, clipNear, clipFar);
  if (metric == METRIC_DEPTH) return max(depthOf(viewPosition), 0.0);
  return max(clipDepthOf(viewPosition, clipNear, clipFar), 0.0);
#endif
}

float curveAmount(float d, float eyeY, float pointY) {
  // The call in this curve's row of src/fog/curves.cpp.
  return CURVE;
}

vec3 toWorldDirection(vec3 viewDirection) {
  return viewDirection * mat3(viewFromWorld);
}

float heightOf(vec3 viewPosition) {
  return eye.y + dot(viewPosition, viewFromWorld[1].xyz);
}

float fogAmount(vec3 viewPosition) {
  float F = curveAmount(measure(viewPosition), eye.y, heightOf(viewPosition));
#ifdef RAISES_TRANSMITTANCE
  F = 1.0 - pow(max(1.0 - F, 0.0), transmittancePower);
#endif
  return F;
}

vec3 fogColourAlong(vec3 ray) {
#ifdef GLOWS
  return sunGlow(fogColour, sunColour, ray, toSun, fogGlow);
#else
  return fogColour;
#endif
}

// The last step of every pixel. MIX is mixFog, mixFogLinear or mixFogGamma.
vec4 finish(vec3 surface, float alpha, vec3 colourOfFog, float F, vec2 pixel) {
#if defined(SHOWS_AMOUNT)
  return vec4(vec3(F), 1.0);
#elif defined(DITHERS)
  return vec4(MIX(surface, colourOfFog, F) + ditherOffset(pixel), alpha);
#else
  return vec4(MIX(surface, colourOfFog, F), alpha);
#endif
}
