// The tone mapping operators, from the scene's light to the screen's. None of them clamps.
// src/colour/tone.cpp includes this file as C++.

// Stephen Hill's fit to ACES: into its wider primaries, through an S-curve, and back.
// So a bright colour loses saturation.
vec3 hillAces(vec3 light) {
  vec3 v = light.r * vec3(0.59719, 0.076, 0.0284) +
           light.g * vec3(0.35458, 0.90834, 0.13383) +
           light.b * vec3(0.04823, 0.01566, 0.83777);
  vec3 y = ((v + 0.0245786) * v - 0.000090537) / ((0.983729 * v + 0.432951) * v + 0.238081);
  return y.r * vec3(1.60475, -0.10208, -0.00327) +
         y.g * vec3(-0.53108, 1.10813, -0.07276) +
         y.b * vec3(-0.07367, -0.00605, 1.07602);
}

vec3 inverseHillAces(vec3 onScreen) {
  // The curve never reaches 1 / 0.983729.
  vec3 y = clamp(onScreen.r * vec3(0.6430382, 0.0592687, 0.0059619) +
                 onScreen.g * vec3(0.3111868, 0.9314365, 0.0639290) +
                 onScreen.b * vec3(0.0457755, 0.0092949, 0.9301184), 0.0, 1.016);
  vec3 a = 1.0 - 0.983729 * y;
  vec3 b = 0.432951 * y - 0.0245786;
  vec3 c = 0.238081 * y + 0.000090537;
  vec3 v = (b + sqrt(b * b + 4.0 * a * c)) / (2.0 * a);
  return v.r * vec3(1.7647410, -0.1470279, -0.0363368) +
         v.g * vec3(-0.6757777, 1.1602515, -0.1624364) +
         v.b * vec3(-0.0889633, -0.0132237, 1.1987733);
}

// Krzysztof Narkowicz's fit to ACES: an S-curve on each channel.
vec3 narkowiczAces(vec3 x) {
  return (2.51 * x + 0.03) * x / ((2.43 * x + 0.59) * x + 0.14);
}

vec3 inverseNarkowiczAces(vec3 y) {
  vec3 a = 2.51 - 2.43 * y;
  vec3 b = 0.59 * y - 0.03;
  return (b + sqrt(b * b + 4.0 * a * 0.14 * y)) / (2.0 * a);
}
