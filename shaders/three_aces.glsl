// three.js's ACES at an exposure of 1, there and back, for the exports that mix fog in a buffer
// that is tone-mapped later. Nothing is clamped, so that each undoes the other.

vec3 acesFilmic(vec3 light) {
  vec3 v = (light.r * vec3(0.59719, 0.07600, 0.02840) +
            light.g * vec3(0.35458, 0.90834, 0.13383) +
            light.b * vec3(0.04823, 0.01566, 0.83777)) / 0.6;
  vec3 y = (v * (v + 0.0245786) - 0.000090537) / (v * (0.983729 * v + 0.432951) + 0.238081);
  return y.r * vec3(1.60475, -0.10208, -0.00327) +
         y.g * vec3(-0.53108, 1.10813, -0.07276) +
         y.b * vec3(-0.07367, -0.00605, 1.07602);
}

vec3 inverseAcesFilmic(vec3 shown) {
  // The curve never reaches 1 / 0.983729.
  vec3 y = clamp(shown.r * vec3(0.6430382, 0.0592687, 0.0059619) +
                 shown.g * vec3(0.3111868, 0.9314365, 0.0639290) +
                 shown.b * vec3(0.0457755, 0.0092949, 0.9301184), 0.0, 1.016);
  vec3 a = 1.0 - 0.983729 * y;
  vec3 b = 0.432951 * y - 0.0245786;
  vec3 c = 0.238081 * y + 0.000090537;
  vec3 v = 0.6 * (b + sqrt(b * b + 4.0 * a * c)) / (2.0 * a);
  return v.r * vec3(1.7647410, -0.1470279, -0.0363368) +
         v.g * vec3(-0.6757777, 1.1602515, -0.1624364) +
         v.b * vec3(-0.0889633, -0.0132237, 1.1987733);
}
