// @if glsl
// GLSL ES 3.00 or 1.00, GLSL 1.20 and later, or a Godot include: fog for sRGB colours.
// @end
// @if hlsl
// HLSL: fog for sRGB colours.
// @end
// @if wgsl
// WGSL: fog for sRGB colours.
// @end
// Call applyFog() last in your fragment shader, after any tone mapping. It needs 32-bit floats.
// In view space the camera looks down -z: if yours looks down +z, negate z.
// @if world
// The world is right-handed, with y up.
// @end
// @if !world sky backdrop
// In the world, y is up.
// @end
// @if fromSky
// skyColour is your sky's colour behind the pixel, without the sun's disc or stars.
// @end
// @if dither hlsl
// To dither, add ditherOffset(position.xy) to each result, where position is the SV_Position.
// @end
// @if dither wgsl
// To dither, add ditherOffset(position.xy) to each result, where position is @builtin(position).
// @end
// @if !sky backdrop
// Fill the background with fogBackground().
// @end
// @if !sky !backdrop
// Clear the background to #@background@.
// @end
// @if sky
// Keep your own sky; if you have none, clear the background to #@background@.
// @end
// @if sky backdrop
// Call applyFogToSky() last in your sky's shader.
// @end
// Blended sprites take fogAdditive() or fogPremultiplied() instead, with F from fogAmount().

@constants@

@maths@
// @if dither glsl

vec3 withDither(vec3 colour) {
#ifdef CURRENT_RENDERER
  // Godot shows the pixel's position only to fragment(), so add ditherOffset(FRAGCOORD.xy) there.
  return colour;
#else
  return colour + ditherOffset(gl_FragCoord.xy);
#endif
}
// @end

// @if world
vec3 applyFog(vec3 colour, vec3 viewPosition, vec3 worldPosition, vec3 eyePosition) { // @if !fromSky
// @if fromSky
vec3 applyFog(vec3 colour, vec3 viewPosition, vec3 worldPosition, vec3 eyePosition,
              vec3 skyColour) {
// @end
  float F = fogAmount(viewPosition, worldPosition, eyePosition);
// @else
vec3 applyFog(vec3 colour, vec3 viewPosition) { // @if !fromSky
vec3 applyFog(vec3 colour, vec3 viewPosition, vec3 skyColour) { // @if fromSky
  float F = fogAmount(viewPosition);
// @end
  vec3 fogColour = skyColour; // @if fromSky
  vec3 fogColour = fogColourAlong(worldPosition - eyePosition); // @if !fromSky glow
  vec3 fogColour = lab_color; // @if !fromSky !glow
// @if dither glsl
  return withDither(@mix@(colour, fogColour, F));
// @else
  return @mix@(colour, fogColour, F);
// @end
}
// @if backdrop

// @if sky
// worldRay runs from the eye through the pixel.
vec3 applyFogToSky(vec3 colour, vec3 worldRay, vec3 eyePosition) { // @if !fromSky
vec3 applyFogToSky(vec3 colour, vec3 worldRay, vec3 eyePosition, vec3 skyColour) { // @if fromSky
  float F = skyAmount(worldRay, eyePosition);
  vec3 fogColour = skyColour; // @if fromSky
  vec3 fogColour = fogColourAlong(worldRay); // @if !fromSky glow
  vec3 fogColour = lab_color; // @if !fromSky !glow
// @if dither glsl
  return withDither(@mix@(colour, fogColour, F));
// @else
  return @mix@(colour, fogColour, F);
// @end
}
// @else
// worldRay runs from the eye through the pixel.
vec3 fogBackground(vec3 worldRay, vec3 eyePosition) {
// @if fogBackground
  return fogColourAlong(worldRay);
// @else
  float F = skyAmount(worldRay, eyePosition);
  return @mix@(lab_background, fogColourAlong(worldRay), F); // @if glow
  return @mix@(lab_background, lab_color, F); // @if !glow
// @end
}
// @end
// @end
