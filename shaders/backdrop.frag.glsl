// Whatever no surface covers, where a clear colour will not do: the sky, or fog that varies.

in vec2 screen;
out vec4 pixel;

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
