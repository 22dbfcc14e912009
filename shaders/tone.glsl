// The tone mapping operators, from the scene's light to the screen's. None of them clamps.
// src/colour/tone.cpp includes this file as C++, and has a row for each operator.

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

// Only for three-exact and three-tsl, which fog the colour on screen from inside a buffer of light.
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

// John Hable's filmic curve, with the three of its six numbers in which engines differ.
vec3 hableFilmic(vec3 x, float shoulder, float line, float toe) {
  return (x * (shoulder * x + 0.1 * line) + 0.2 * toe) / (x * (shoulder * x + line) + 0.06) -
         toe / 0.3;
}

// Jim Hejl and Richard Burgess-Dawson's fit to film, less the gamma that is built into it.
vec3 cineon(vec3 light) {
  vec3 x = max(light - 0.004, 0.0);
  return pow(x * (6.2 * x + 0.5) / (x * (6.2 * x + 1.7) + 0.06), vec3(2.2));
}

// Khronos PBR Neutral: colours below the knee lose only a surface's 4% of reflection, and keep
// their hue. Brighter ones are squeezed and turn towards white.
vec3 khronosNeutral(vec3 light) {
  float knee = 0.76;
  float least = min(light.r, min(light.g, light.b));
  vec3 x = light - (least < 0.08 ? least - 6.25 * least * least : 0.04);
  float peak = max(x.r, max(x.g, x.b));
  if (peak < knee) return x;
  float top = 1.0 - (1.0 - knee) * (1.0 - knee) / (peak + 1.0 - 2.0 * knee);
  return mix(vec3(top), x * (top / peak), 1.0 / (1.0 + 0.15 * (peak - top)));
}

// Troy Sobotka's AgX mixes the channels a little, bends each, and parts them again.
vec3 intoAgx(vec3 light) {
  return mat3(0.544815, 0.140417, 0.08881, 0.373787, 0.754138, 0.178872,
              0.081398, 0.105445, 0.732318) * light;
}

// As three.js and PlayCanvas bend it: a polynomial over 16.5 stops. A look may add contrast and
// saturation.
vec3 agx(vec3 light, float contrast, float saturation) {
  vec3 x = clamp((log2(max(intoAgx(light), 1e-10)) + 12.47393) / 16.5, 0.0, 1.0);
  x = (((((15.5 * x - 40.14) * x + 31.96) * x - 6.868) * x + 0.4298) * x + 0.1191) * x;
  x = pow(max(x - 0.00232, 1e-10), vec3(contrast));
  x = mix(vec3(dot(x, vec3(0.2126, 0.7152, 0.0722))), x, saturation);
  x = mat3(1.127101, -0.14133, -0.14133, -0.110607, 1.157824, -0.110607,
           -0.016494, -0.016494, 1.251936) * x;
  return mat3(1.6605, -0.1246, -0.0182, -0.5876, 1.1329, -0.1006,
              -0.0728, -0.0083, 1.1187) * pow(max(x, 0.0), vec3(2.2));
}

// As Godot 4.6 bends it, by Allen Pestaluky's curve: a toe up to middle grey, and from there a
// shoulder that reaches 1 at `white`.
vec3 godotAgx(vec3 light, float white) {
  float grey = 0.18;
  float contrast = 1.25;
  float slope = contrast * (1.0 - grey);
  vec3 x = intoAgx(light);
  vec3 raised = pow(x / grey, vec3(contrast));
  vec3 toe = raised / (raised + 1.0 / grey - 1.0);
  vec3 above = max(x - grey, 0.0);
  float reach = slope * (white - grey) * (white - grey) / (1.0 - grey);
  vec3 shoulder = slope * above * (1.0 + above / reach) / (1.0 + slope * above / (1.0 - grey));
  return mat3(1.964887, -0.299313, -0.164353, -0.855988, 1.326398, -0.238184,
              -0.108899, -0.027085, 1.402537) * min(min(toe, grey) + shoulder, 1.0);
}
