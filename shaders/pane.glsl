// What every pass knows about the pane being drawn, and the fog that follows from it.
// src/render/uniforms.cpp fills the block, member for member. The names in capitals are switches
// that src/render/programs.cpp defines, so that a program holds only the fog that it draws.

layout(std140) uniform Pane {
  mat4 viewFromWorld;
  mat4 clipFromView;
  mat4 shadowFromWorld;
  vec4 viewport;
  ivec4 marchSize;  // in x and y: the texels in use
  vec3 eye;          float fogConstant;
  vec3 fogColour;    float fogNear;
  vec3 background;   float fogFar;
  vec3 toSun;        float fogDensity;
  vec3 sunColour;    float fogExponent;
  vec3 sunlight;     float fogFalloff;
  vec3 ambient;      float fogBase;
  vec3 zenith;       float fogGlow;
  vec3 horizon;      float white;
  vec3 patchScale;   float fogNoise;
  vec3 patchDrift;   float anisotropy;
  vec2 tanHalfFov;   float clipNear;      float clipFar;
  float marchLength; float sunDisc;       float stars;     float farPlaneFog;
  int metric;        int sky;             int marchSteps;  bool hasShadows;
  bool backgroundIsFog;  float fogStart;  float fogEase;   float fogOpacity;
  vec3 givenBackground;  float exposure;
};

float measure(vec3 viewPosition) {
#ifdef LAYERED
  return distanceOf(viewPosition);
#elif defined(FROM_NEAR_PLANE)
  return max(clipDepthOf(viewPosition, clipNear, clipFar), 0.0);
#else
  if (metric == METRIC_DISTANCE) return distanceOf(viewPosition);
  if (metric == METRIC_FRAGCOORD) return windowDepthOf(viewPosition, clipNear, clipFar);
  return max(depthOf(viewPosition), 0.0);
#endif
}

float curveAmount(float d, float eyeY, float pointY) {
  return CURVE;  // a call into fog.glsl, from the curve's row in src/fog/curves.cpp
}

vec3 toWorldDirection(vec3 viewDirection) {
  return viewDirection * mat3(viewFromWorld);
}

float heightOf(vec3 viewPosition) {
  return eye.y + dot(viewPosition, viewFromWorld[1].xyz);
}

float fogAmount(vec3 viewPosition) {
  float d = measure(viewPosition);
  float pointY = heightOf(viewPosition);
#ifdef SHAPED
  float startY = heightAtStart(d, eye.y, pointY, fogStart);
  float F = easeFog(curveAmount(pastStart(d, fogStart), startY, pointY), fogEase);
#else
  float F = curveAmount(d, eye.y, pointY);
#endif
#ifdef TRANSMITTANCE_POWER
  F = 1.0 - pow(max(1.0 - F, 0.0), TRANSMITTANCE_POWER);
#endif
#ifdef SHAPED
  F *= fogOpacity;
#endif
  return F;
}

vec3 skyBehind(vec3 ray);  // in light.glsl

vec3 fogColourAlong(vec3 ray) {
#if defined(FROM_SKY)
  return skyBehind(ray);
#elif defined(GLOWS) && defined(ADDED_SUN)
  // As Godot does it: the sun's light is added, and not mixed in.
  vec3 sun = sunGlow(vec3(0.0), srgbToLinear(sunColour), ray, toSun, fogGlow);
  return linearToSrgb(srgbToLinear(fogColour) + sun * ADDED_SUN);
#elif defined(GLOWS)
  return sunGlow(fogColour, sunColour, ray, toSun, fogGlow);
#else
  return fogColour;
#endif
}

vec3 mixed(vec3 surface, vec3 colourOfFog, float F) {
#if defined(MIXES_LINEAR)
  return mixFogLinear(surface, colourOfFog, F);
#elif defined(MIXES_GAMMA)
  return mixFogGamma(surface, colourOfFog, F);
#else
  return mixFog(surface, colourOfFog, F);
#endif
}

vec3 buffered(vec3 colour) {
#ifdef PACKED_SHARE
  // What a buffer of small floats keeps of the light.
  colour = linearToSrgb(srgbToLinear(colour) * PACKED_SHARE);
#endif
  return colour;
}

#ifdef TONE_OPERATOR
// An engine may tone map. Its operator is an expression in `light` and `white`.
vec3 mapLight(vec3 light) {
  light *= exposure;
  return clamp(TONE_OPERATOR, 0.0, 1.0);
}

vec3 toneMap(vec3 stored) {
#ifdef TONE_PURE_GAMMA
  return pow(mapLight(pow(stored, vec3(2.2))), vec3(1.0 / 2.2));
#else
  return linearToSrgb(mapLight(srgbToLinear(stored)));
#endif
}
#endif

vec3 onScreen(vec3 surface, vec3 fog, float F) {
#if defined(TONE_AFTER_FOG)
  // The fog's colour is tone mapped too.
  return toneMap(buffered(mixed(surface, fog, F)));
#elif defined(TONE_BEFORE_FOG)
  return buffered(mixed(toneMap(surface), fog, F));
#else
  return buffered(mixed(surface, fog, F));
#endif
}

// The last step of every pixel.
vec4 finish(vec3 colour, float alpha, float F, vec2 pixel) {
#ifdef SHOWS_AMOUNT
  return vec4(vec3(F), 1.0);
#else
#if defined(DITHERS) && defined(COARSE)
  colour += ditherOffset(pixel) * (255.0 / 31.0);
#elif defined(DITHERS)
  colour += ditherOffset(pixel);
#endif
#ifdef COARSE
  colour = round(colour * 31.0) / 31.0;
#endif
  return vec4(colour, alpha);
#endif
}
