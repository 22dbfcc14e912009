// Whatever no surface covers, where a clear colour will not do: the sky, or fog that varies.

in vec2 screen;
out vec4 pixel;

#ifdef OUTDOORS
float starlight(vec3 ray) {
  // At most one star in each cell of a grid that the sky cuts through.
  vec3 cell = floor(ray * 90.0);
  vec3 chance = fract(cell * vec3(0.1031, 0.1030, 0.0973));
  chance += dot(chance, chance.yxz + 33.33);
  chance = fract((chance.xxy + chance.yxx) * chance.zyx);
  float off = length(ray * 90.0 - cell - 0.2 - 0.6 * chance);
  return max(1.0 - off * 7.0, 0.0) * 2.0 * chance.x * chance.x;
}

vec3 skyColour(vec3 ray) {
  vec3 colour = skyGradient(ray);
  if (stars > 0.0) colour += stars * starlight(ray);
  return min(mix(withHalo(colour, ray), sunColour + 0.55, discAlong(ray)), 1.0);
}
#endif

void main() {
  vec3 ray = toWorldDirection(normalize(vec3(screen * tanHalfFov, -1.0)));
  vec3 colourOfFog = fogColourAlong(ray);
#ifdef OUTDOORS
  vec3 behind = skyColour(ray);
#else
  vec3 behind = backgroundIsFog ? colourOfFog : givenBackground;
#endif

#ifdef LAYERED
  float startY = eye.y + ray.y * fogStart;
  float opticalDepth = skyOpticalDepth(startY, ray.y, fogDensity, fogFalloff, fogBase);
#ifdef VOLUMETRIC
  vec2 march = upsample(gl_FragCoord.xy, SKY_DEPTH);
  opticalDepth *= march.x;
  colourOfFog = scatteredColour(ray, march.y);
#endif
  float F = (1.0 - exp(-opticalDepth)) * fogOpacity;
#else
  float F = farPlaneFog * horizonFog(ray.y);
#endif
  if (sky == SKY_CLEAR) F = 0.0;
  if (sky == SKY_FULL) F = farPlaneFog;
#if defined(OUTDOORS) && !defined(SHOWS_AMOUNT) && !defined(DROP_IN)
  // The sun is far brighter than a screen, so it shines through all but the thickest fog.
  F *= pow(max(F, 1e-6), 8.0 * discAlong(ray));
#endif

#if defined(BLENDS_ON_SCREEN) && defined(OUTDOORS)
  // A drop-in's layer is blended over the canvas, after each has been tone mapped.
  vec3 colour = mixFog(onScreen(behind, behind, 0.0), onScreen(behind, colourOfFog, 1.0), F);
#elif defined(BLENDS_ON_SCREEN)
  vec3 colour = mixFog(background, onScreen(behind, colourOfFog, 1.0), backgroundIsFog ? 1.0 : F);
#else
  vec3 colour = onScreen(behind, colourOfFog, F);
#endif
  pixel = finish(colour, 1.0, F, gl_FragCoord.xy);
#if defined(TONE_AFTER_FOG) && !defined(OUTDOORS) && !defined(DROP_IN)
  // No engine's own fog reaches its clear colour.
  if (!backgroundIsFog) pixel.rgb = background;
#endif
}
