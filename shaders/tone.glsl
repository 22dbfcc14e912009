// The tone mapping operators, from the scene's light to the screen's. None of them clamps.
//
// This file is both GLSL and, through GLM, C++: src/colour/tone.cpp includes it. So every number
// ends in F, and a scalar is never an argument where C++ wants a vector.

// Stephen Hill's fit to ACES: into its wider primaries, through an S-curve, and back.
// So a bright colour loses saturation.
vec3 hillAces(vec3 light) {
  vec3 v = light.r * vec3(0.59719F, 0.076F, 0.0284F) +
           light.g * vec3(0.35458F, 0.90834F, 0.13383F) +
           light.b * vec3(0.04823F, 0.01566F, 0.83777F);
  vec3 y = ((v + 0.0245786F) * v - 0.000090537F) / ((0.983729F * v + 0.432951F) * v + 0.238081F);
  return y.r * vec3(1.60475F, -0.10208F, -0.00327F) +
         y.g * vec3(-0.53108F, 1.10813F, -0.07276F) +
         y.b * vec3(-0.07367F, -0.00605F, 1.07602F);
}

vec3 inverseHillAces(vec3 onScreen) {
  // The curve never reaches 1 / 0.983729.
  vec3 y = clamp(onScreen.r * vec3(0.6430382F, 0.0592687F, 0.0059619F) +
                 onScreen.g * vec3(0.3111868F, 0.9314365F, 0.0639290F) +
                 onScreen.b * vec3(0.0457755F, 0.0092949F, 0.9301184F), 0.0F, 1.016F);
  vec3 a = 1.0F - 0.983729F * y;
  vec3 b = 0.432951F * y - 0.0245786F;
  vec3 c = 0.238081F * y + 0.000090537F;
  vec3 v = (b + sqrt(b * b + 4.0F * a * c)) / (2.0F * a);
  return v.r * vec3(1.7647410F, -0.1470279F, -0.0363368F) +
         v.g * vec3(-0.6757777F, 1.1602515F, -0.1624364F) +
         v.b * vec3(-0.0889633F, -0.0132237F, 1.1987733F);
}

// Krzysztof Narkowicz's fit to ACES: an S-curve on each channel.
vec3 narkowiczAces(vec3 x) {
  return (2.51F * x + 0.03F) * x / ((2.43F * x + 0.59F) * x + 0.14F);
}

vec3 inverseNarkowiczAces(vec3 y) {
  vec3 a = 2.51F - 2.43F * y;
  vec3 b = 0.59F * y - 0.03F;
  return (b + sqrt(b * b + 4.0F * a * 0.14F * y)) / (2.0F * a);
}
