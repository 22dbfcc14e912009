// What the passes of volumetric fog share.
//
// The march runs at low resolution, so it stores no F, which has sharp edges. It stores how its
// result differs from plain height fog, and each full-size pixel applies that to its own closed
// form. A texel holds: the ratio of optical depths, the sun's share, and the depth in two bytes.

uniform highp sampler2DShadow shadowMap;
uniform highp sampler2D volume;

const float SKY_DEPTH = 2e6;
const float UNIT_RATIO = 127.0 / 255.0;  // exact in a byte

float sunShareAt(vec3 worldPosition) {
  vec3 at = (shadowFromWorld * vec4(worldPosition, 1.0)).xyz;
  vec2 edge = abs(at.xy - 0.5);
  if (!hasShadows || max(edge.x, edge.y) > 0.5) return 1.0;
  // On Direct3D, ANGLE turns textureLod into a lookup with derivatives, which a loop cannot hold.
  return textureGrad(shadowMap, vec3(at.xy, min(at.z, 1.0)), vec2(0.0), vec2(0.0));
}

vec2 packDepth(float depth) {
  float steps = floor((log2(depth) + 10.0) * 2040.0);
  return vec2(floor(steps / 256.0), mod(steps, 256.0)) / 255.0;
}

// log2 of the depth, so that differences are relative.
float unpackOctaves(vec4 texel) {
  return (texel.b * 256.0 + texel.a) / 8.0 - 10.0;
}

vec4 volumeTexel(ivec2 at) {
  return texelFetch(volume, clamp(at, ivec2(0), marchSize.xy - 1), 0);
}

// The ratio and the sun's share for a full-size pixel. Texels on another surface hardly count,
// which is what keeps halos off the edges.
vec2 upsample(vec2 pixel, float depth) {
  vec2 at = (pixel - viewport.xy) / viewport.zw * vec2(marchSize.xy) - 0.5;
  float octaves = log2(depth);
  vec3 sum = vec3(0.0);
  for (int i = 0; i < 4; ++i) {
    ivec2 corner = ivec2(i & 1, i >> 1);
    vec4 texel = volumeTexel(ivec2(floor(at)) + corner);
    vec2 near = abs(vec2(1 - corner) - fract(at)) + 0.01;
    float gap = 0.03 + abs(unpackOctaves(texel) - octaves);
    sum += vec3(texel.rg, 1.0) * near.x * near.y / (gap * gap);
  }
  return sum.xy / sum.z / vec2(UNIT_RATIO, 1.0);
}

// F: the closed form, with its optical depth scaled by the march's ratio.
float marchedAmount(vec3 viewPosition, float ratio) {
  float d = distanceOf(viewPosition);
  float startY = eye.y;
  float pointY = heightOf(viewPosition);
#ifdef SHAPED
  startY = heightAtStart(d, eye.y, pointY, fogStart);
  d = pastStart(d, fogStart);
#endif
  float even = heightOpticalDepth(d, startY, pointY, fogDensity, fogFalloff, fogBase);
  return (1.0 - exp(-even * ratio)) * fogOpacity;
}

// In shadow the fog has no glow.
vec3 scatteredColour(vec3 ray, float sunShare) {
#ifdef FROM_SKY
  vec3 colour = skyBehind(ray);
#else
  vec3 colour = sunGlow(fogColour, sunColour, ray, toSun, fogGlow * sunShare);
#endif
  return expose(colour, exposureOf(dot(ray, toSun), anisotropy, sunShare));
}
