// The ACES tone mapping of a previewed engine. src/colour/tone.cpp is the same on the CPU.

// Stephen Hill's fit: into ACES's wider primaries, through an S-curve, and back.
// So a bright colour loses saturation.
vec3 hillAces(vec3 light) {
  const mat3 intoAces = mat3(0.59719, 0.076, 0.0284, 0.35458, 0.90834, 0.13383,
                             0.04823, 0.01566, 0.83777);
  const mat3 outOfAces = mat3(1.60475, -0.10208, -0.00327, -0.53108, 1.10813, -0.07276,
                              -0.07367, -0.00605, 1.07602);
  vec3 x = intoAces * light;
  x = ((x + 0.0245786) * x - 0.000090537) / ((0.983729 * x + 0.432951) * x + 0.238081);
  return outOfAces * x;
}

// Krzysztof Narkowicz's fit: an S-curve on each channel.
vec3 narkowiczAces(vec3 x) {
  return (2.51 * x + 0.03) * x / ((2.43 * x + 0.59) * x + 0.14);
}

vec3 mapLight(vec3 light) {
#ifdef TONE_HILL
  vec3 shown = hillAces(light * TONE_EXPOSURE);
#else
  vec3 shown = narkowiczAces(light * TONE_EXPOSURE);
#endif
  return clamp(shown * TONE_GAIN, 0.0, 1.0);
}

vec3 toneMap(vec3 stored) {
#ifdef TONE_PURE_GAMMA
  return pow(mapLight(pow(stored, vec3(2.2))), vec3(1.0 / 2.2));
#else
  return linearToSrgb(mapLight(srgbToLinear(stored)));
#endif
}
