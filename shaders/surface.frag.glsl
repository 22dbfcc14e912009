// Every surface: find its own colour, find F, and mix.

in vec3 viewPosition;
#ifdef MAPPED
uniform sampler2D surfaceTexture;
in vec2 texturePosition;
#endif
#if defined(LEVEL)
in vec4 tint;
#ifdef SMOOTH
in vec3 facing;
#endif
#elif defined(SMOKE) || defined(GLOW)
in vec2 texturePosition;
in float strength;
#elif !defined(TEXTURED)
in vec3 paint;
#endif
#if (defined(LIT) || defined(LAMPLIT)) && defined(VOLUMETRIC)
in vec3 shadedPaint;
#endif
#ifdef PER_VERTEX
in float vertexFog;
#endif
out vec4 pixel;

float sunShare() {
#ifdef VOLUMETRIC
  return sunShareAt(eye + toWorldDirection(viewPosition));
#else
  return 1.0;
#endif
}

#ifdef LEVEL
vec4 levelColour() {
  vec4 base = tint;
#ifdef MAPPED
  base *= texture(surfaceTexture, texturePosition);
#endif
#if defined(SMOOTH)
  vec3 normal = gl_FrontFacing ? facing : -facing;
#elif defined(FLAT)
  vec3 normal = toWorldDirection(cross(dFdx(viewPosition), dFdy(viewPosition)));
#endif
#if defined(BLENDED)
  if (base.a < BLEND_CUTOFF) discard;
#else
#ifdef MASKED
  if (base.a < MASK_CUTOFF) discard;
#endif
  base.a = 1.0;
#endif
  base = clamp(base, 0.0, 1.0);
  vec3 stored = linearToSrgb(base.rgb);
#if defined(SMOOTH) || defined(FLAT)
  stored = lightLevel(stored, normalize(normal), sunShare());
#endif
  return vec4(stored, base.a);
}
#endif

vec4 surfaceColour(vec3 ray) {
#if defined(TEXTURED)
  return vec4(texture(surfaceTexture, texturePosition).rgb, 1.0);
#elif defined(LEVEL)
  return levelColour();
#elif defined(WATER)
  return vec4(lightWater(paint, ray, sunShare()), WATER_OPACITY);
#elif defined(GLOW)
  return glowColour(texturePosition, strength);
#elif defined(SMOKE)
  return smokeColour(texturePosition, strength);
#elif (defined(LIT) || defined(LAMPLIT)) && defined(VOLUMETRIC)
  return vec4(clamp(mix(shadedPaint, paint, sunShare()), 0.0, 1.0), 1.0);
#else
  // At an antialiased edge the pixel's centre can lie outside the triangle.
  return vec4(clamp(paint, 0.0, 1.0), 1.0);
#endif
}

void main() {
  vec3 ray = toWorldDirection(normalize(viewPosition));
  vec4 surface = surfaceColour(ray);

#if defined(VOLUMETRIC)
  vec2 march = upsample(gl_FragCoord.xy, max(depthOf(viewPosition), clipNear));
  float F = marchedAmount(viewPosition, march.x);
  vec3 colourOfFog = scatteredColour(ray, march.y);
#elif defined(PER_VERTEX)
  float F = clamp(vertexFog, 0.0, 1.0);
  vec3 colourOfFog = fogColourAlong(ray);
#else
  float F = fogAmount(viewPosition);
  vec3 colourOfFog = fogColourAlong(ray);
#endif

#if defined(GLOW) && defined(FOGS_BY_BLEND)
  pixel = vec4(fogAdditive(surface.rgb, F), 0.0);
#elif defined(SMOKE) && defined(FOGS_BY_BLEND)
  pixel = fogPremultiplied(surface, colourOfFog, F);
#else
  // Right for a surface. For a sprite it adds the fog's colour even where the sprite is empty.
  pixel = finish(onScreen(surface.rgb, colourOfFog, F), surface.a, F, gl_FragCoord.xy);
#endif
}
