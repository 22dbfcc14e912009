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
  vec3 behind = backgroundIsFog ? colourOfFog : background;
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
#if defined(OUTDOORS) && !defined(SHOWS_AMOUNT)
  // The sun is far brighter than a screen, so it shines through all but the thickest fog.
  F *= pow(max(F, 1e-6), 8.0 * discAlong(ray));
#endif

  pixel = finish(behind, 1.0, colourOfFog, F, gl_FragCoord.xy);
#if defined(TONE_AFTER_FOG) && !defined(OUTDOORS)
  // A background's own colour is the one on the screen.
  if (!backgroundIsFog) pixel.rgb = background;
#endif
}
