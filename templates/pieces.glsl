// One fog as functions, for every export that carries the lab's own maths. An export holds those
// that it calls, with the functions of shaders/fog.glsl that they call in turn.
// Each lab_ name is one of the fog's settings. Colours are sRGB values.

// @if world
float fogAmount(vec3 viewPosition, vec3 worldPosition, vec3 eyePosition) {
// @else
float fogAmount(vec3 viewPosition) {
// @end
  float d = max(depthOf(viewPosition), 0.0); // @if depth
  float d = max(clipDepthOf(viewPosition, lab_clipNear, lab_clipFar), 0.0); // @if clipDepth
  float d = distanceOf(viewPosition); // @if distance
  float d = windowDepthOf(viewPosition, lab_clipNear, lab_clipFar); // @if fragcoord
  float eyeY = heightAtStart(d, eyePosition.y, worldPosition.y, lab_start); // @if height start
  d = pastStart(d, lab_start); // @if start
  float F = smoothFog(d, lab_near, lab_far); // @if smoothstep
  float F = linearFog(d, lab_near, lab_far); // @if linear
  float F = expFog(d, lab_density); // @if exp
  float F = exp2Fog(d, lab_density); // @if exp2
  float F = powerFog(d, lab_density, lab_exponent); // @if power
  float F = heightFog(d, eyeY, worldPosition.y, lab_density, lab_falloff, lab_base); // @if height start
  float F = heightFog(d, eyePosition.y, worldPosition.y, lab_density, lab_falloff, lab_base); // @if height !start
  float F = lab_amount; // @if constant
  float F = 0.0; // @if off
  F = easeFog(F, lab_ease); // @if ease
  F = 1.0 - pow(max(1.0 - F, 0.0), @transmittancePower@); // @if raisesTransmittance
  return F * lab_opacity; // @if opacity
  return F; // @if !opacity
}

vec3 fogColourAlong(vec3 ray) {
  return sunGlow(lab_color, lab_sunColor, normalize(ray), normalize(lab_toSun), lab_glow); // @if glow
  return lab_color; // @if !glow
}

// How far the fog covers what lies behind the scene, along a ray in the world.
float skyAmount(vec3 ray, vec3 eye) {
// @if fogBackground
  return 1.0;
// @else
// @if height fullSky
  float F = lab_density > 0.0 ? 1.0 : 0.0;
// @end
// @if height !fullSky
  float climb = normalize(ray).y;
  float y = eye.y + climb * lab_start; // @if start
  float F = 1.0 - exp(-skyOpticalDepth(y, climb, lab_density, lab_falloff, lab_base)); // @if start
  float F = 1.0 - exp(-skyOpticalDepth(eye.y, climb, lab_density, lab_falloff, lab_base)); // @if !start
// @end
  float F = fogAmount(vec3(0.0, 0.0, -lab_clipFar), eye, eye); // @if !height world
  float F = fogAmount(vec3(0.0, 0.0, -lab_clipFar)); // @if !height !world
  F = F * horizonFog(normalize(ray).y); // @if !height !fullSky
  return F * lab_opacity; // @if height opacity
  return F; // @if height !opacity
  return F; // @if !height
// @end
}

// ---- For three-exact and three-tsl, which fog the colour on screen from inside a buffer of light

vec3 shownColourOf(vec3 light, float exposure) {
  // Light above white is kept, for a bloom pass to find.
  return linearToSrgb(max(hillAces(light * exposure / 0.6), 0.0)); // @if aces
  return linearToSrgb(max(light, 0.0)); // @if !aces
}

vec3 lightShownAs(vec3 colour, float exposure) {
  return inverseHillAces(srgbToLinear(colour)) * 0.6 / max(exposure, 1e-3); // @if aces
  return srgbToLinear(colour); // @if !aces
}

vec3 shownMix(vec3 surface, vec3 fogColour, float F) {
  return mixFog(surface, fogColour, F); // @if !mixLinear
  return mixFogLinear(surface, fogColour, F); // @if mixLinear !mixGamma
  return mixFogGamma(surface, fogColour, F); // @if mixLinear mixGamma
}

vec3 shownBackground(vec3 ray, vec3 eyePosition) {
  return fogColourAlong(ray); // @if fogBackground
  return shownMix(lab_background, fogColourAlong(ray), skyAmount(ray, eyePosition)); // @if ownBackground height
  return lab_background; // @if ownBackground !height
}
