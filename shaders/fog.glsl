// The maths of fog: pure functions, no uniforms. Lessons and exports quote them by name, and
// src/fog/curves.cpp includes them as C++.
//
// F, the fog amount, runs from 0 (clear) to 1 (hidden). A metric says how far away a point is,
// a curve turns that d into F, and a mix blends the surface towards the fog colour by F.
// All of it needs highp: in half floats, length() overflows near 256 units.
// Exports compile as GLSL ES 1.00 too, and src/export/translate.h says what else they may use.

// ---- Metrics

float depthOf(vec3 viewPosition) {
  // The camera looks down -z.
  return -viewPosition.z;
}

float distanceOf(vec3 viewPosition) {
  // The camera is at the origin.
  return length(viewPosition);
}

float windowDepthOf(vec3 viewPosition,
    float clipNear, float clipFar) {
  // Equals gl_FragCoord.z, 0 to 1.
  float z = max(-viewPosition.z, clipNear);
  float stretch = clipFar / (clipFar - clipNear);
  return stretch * (1.0 - clipNear / z);
}

float clipDepthOf(vec3 viewPosition,
                  float near, float far) {
  // Equals gl_FragCoord.z / gl_FragCoord.w.
  float z = -viewPosition.z;
  return far / (far - near) * (z - near);
}

// ---- Curves

float linearFog(float d, float near, float far) {
  if (far <= near) return step(near, d);
  return clamp((d - near) / (far - near), 0.0, 1.0);
}

float smoothFog(float d, float near, float far) {
  // t runs from 0 at near to 1 at far.
  float t = linearFog(d, near, far);
  return (3.0 - 2.0 * t) * t * t;
}

float expFog(float d, float density) {
  float opticalDepth = density * d;
  return 1.0 - exp(-opticalDepth);
}

float exp2Fog(float d, float density) {
  float x = density * d;
  return 1.0 - exp(-x * x);
}

float powerFog(float d, float density, float exponent) {
  float x = density * d;
  if (x <= 0.0) return 0.0;
  // pow(x, exponent), stopped where the fog is opaque so that it cannot overflow.
  float opticalDepth = exp(min(exponent * log(x), 4.0));
  return 1.0 - exp(-opticalDepth);
}

// ---- Shaping a curve. The third way, an opacity, only multiplies F.

float pastStart(float d, float start) {
  // The air is clear up to start.
  return max(d - start, 0.0);
}

float easeFog(float F, float ease) {
  // Above 1 the fog comes later, below 1 sooner.
  return F > 0.0 ? pow(F, ease) : 0.0;
}

// ---- Height fog: the density falls off exponentially with the height y

float densityAt(float y, float density,
                float falloff, float base) {
  // min() keeps deep valleys finite.
  float power = min(falloff * (base - y), 60.0);
  return density * exp(power);
}

float heightOpticalDepth(float d, float y0, float y1,
                         float density, float falloff, float base) {
  // The mean density along the path, as a share of the density at its lower end.
  // Level paths make that 0 / 0, so they take its series.
  float x = falloff * abs(y1 - y0);
  float mean = x < 0.05 ? 1.0 - x / 2.0 + x * x / 6.0 : (1.0 - exp(-x)) / x;
  return densityAt(min(y0, y1), density, falloff, base) * mean * d;
}

float heightFog(float d, float eyeY, float pointY,
                float density, float falloff, float base) {
  return 1.0 - exp(-heightOpticalDepth(d, eyeY, pointY, density, falloff, base));
}

float heightAtStart(float d, float eyeY, float pointY, float start) {
  // Where a path of length d enters fog that has a start.
  return d > start ? mix(eyeY, pointY, start / d) : pointY;
}

float skyOpticalDepth(float eyeY, float directionY,
                      float density, float falloff, float base) {
  if (density <= 0.0) return 0.0;
  // A ray that does not climb out of the layer meets endless fog.
  float climb = falloff * directionY;
  if (climb < 1e-9) return 1e4;
  return min(densityAt(eyeY, density, falloff, base) / climb, 1e4);
}

// ---- The sky under distance fog

float horizonFog(float directionY) {
  // 1 as high as the hills, 0 from 30 degrees up.
  return 1.0 - smoothstep(0.18, 0.5, directionY);
}

// ---- The fog's colour

vec3 sunGlow(vec3 fogColour, vec3 sunColour,
             vec3 ray, vec3 toSun, float glow) {
  float facing = max(dot(ray, toSun), 1e-4);
  float share = glow * pow(facing, 8.0);
  return mix(fogColour, sunColour, share);
}

float phase(float cosAngle, float g) {
  // Henyey-Greenstein: g > 0 scatters forwards.
  float k = 1.0 + g * g - 2.0 * g * cosAngle;
  return (1.0 - g * g) / (12.566371 * k * sqrt(k));
}

// Even, unshaded fog has an exposure of 1. In shadow it has only the sky's light.
float exposureOf(float cosAngle, float g, float sunShare) {
  return sqrt(0.12 + 0.88 * 12.566371 * phase(cosAngle, g) * sunShare);
}

vec3 expose(vec3 colour, float exposure) {
  // Brighter fog nears white as film does, without clipping.
  if (exposure <= 1.0) return colour * exposure;
  return 1.0 - pow(max(1.0 - colour, 1e-6), vec3(exposure));
}

// ---- Mixing: red, green and blue only, never alpha

vec3 mixFog(vec3 surface, vec3 fogColour, float F) {
  // F = 0 is clear, F = 1 is hidden.
  return mix(surface, fogColour, F);
}

vec3 srgbToLinear(vec3 c) {
  return mix(c / 12.92, pow((abs(c) + 0.055) / 1.055, vec3(2.4)), step(0.04045, c));
}

vec3 linearToSrgb(vec3 c) {
  return mix(c * 12.92, 1.055 * pow(abs(c), vec3(1.0 / 2.4)) - 0.055, step(0.0031308, c));
}

vec3 mixFogLinear(vec3 surface, vec3 fogColour,
                  float F) {
  vec3 a = srgbToLinear(surface);
  vec3 b = srgbToLinear(fogColour);
  return linearToSrgb(mixFog(a, b, F));
}

vec3 mixFogGamma(vec3 surface, vec3 fogColour,
                 float F) {
  vec3 a = pow(surface, vec3(2.2));
  vec3 b = pow(fogColour, vec3(2.2));
  return pow(mixFog(a, b, F), vec3(1.0 / 2.2));
}

// ---- Blended sprites: what lies behind them has its fog already

vec3 fogAdditive(vec3 light, float F) {
  // Added light only fades.
  return light * (1.0 - F);
}

vec4 fogPremultiplied(vec4 sprite,
                      vec3 fogColour, float F) {
  // Fog only as much as the sprite covers.
  vec4 covered = vec4(fogColour, 1.0) * sprite.a;
  return mix(sprite, covered, F);
}

// ---- Dither

float ditherOffset(vec2 pixel) {
  // Under half a level each way (the R2 sequence).
  float noise = fract(dot(pixel, vec2(0.7548777, 0.5698403)));
  return (noise - 0.5) * 0.98 / 255.0;
}
