// Fog Lab drop-in for Unity, @project@.
// Turn Unity's own fog off, and #include this after UnityCG.cginc or URP's Core.hlsl.
// End each fragment shader with: colour.rgb = ApplyLabFog(colour.rgb, positionWS);
// In an Unlit Shader Graph, put the Custom Function LabFog (at the end) before Base Color.
#ifndef FOG_LAB_INCLUDED
#define FOG_LAB_INCLUDED

// Colours are sRGB values, as in a colour picker.
// @if glow
// lab_toSun is right-handed: negate the z of a direction from Unity.
// @end
@constants@

@maths@

// Unity's colours are linear light, unless the project's Color Space is Gamma.
#ifdef UNITY_COLORSPACE_GAMMA
float3 lab_fromUnity(float3 colour) { return colour; }
float3 lab_toUnity(float3 colour) { return colour; }
#else
float3 lab_fromUnity(float3 colour) { return lab_linearToSrgb(colour); }
float3 lab_toUnity(float3 colour) { return lab_srgbToLinear(colour); }
#endif

// Covers a colour of Unity's with an amount F of the fog that lies along a ray from the camera.
float3 lab_cover(float3 colour, float3 rayWS, float F) {
  float3 fogColour = lab_fogColourAlong(rayWS * float3(1.0, 1.0, -1.0)); // @if glow
  float3 fogColour = lab_color; // @if !glow
// @if mixLinear !dither
#ifdef UNITY_COLORSPACE_GAMMA
  return lab_mixFogLinear(colour, fogColour, F);
#else
  return lab_mixFog(colour, lab_toUnity(fogColour), F);
#endif
// @else
  float3 fogged = lab_mixFog(lab_fromUnity(colour), fogColour, F); // @if !mixLinear
  float3 fogged = lab_mixFogLinear(lab_fromUnity(colour), fogColour, F); // @if mixLinear
// @if dither
  float4 onScreen = mul(UNITY_MATRIX_VP, float4(_WorldSpaceCameraPos + rayWS, 1.0));
  fogged += lab_ditherOffset((onScreen.xy / onScreen.w * 0.5 + 0.5) * _ScreenParams.xy);
// @end
  return lab_toUnity(fogged);
// @end
}

// From 0 (clear) to 1 (hidden). Passes that add light, such as ForwardAdd, multiply by 1 - this.
float LabFogAmount(float3 positionWS) {
  float3 positionVS = mul(UNITY_MATRIX_V, float4(positionWS, 1.0)).xyz;
  return lab_fogAmount(positionVS, positionWS, _WorldSpaceCameraPos);
}

float3 ApplyLabFog(float3 colour, float3 positionWS) {
  return lab_cover(colour, positionWS - _WorldSpaceCameraPos, LabFogAmount(positionWS));
}

// @if sky backdrop
// End your skybox's shader with this. rayWS runs from the camera through the pixel.
float3 ApplyLabFogToSky(float3 colour, float3 rayWS) {
  return lab_cover(colour, rayWS, lab_skyAmount(rayWS, _WorldSpaceCameraPos));
}

// @end
// @if !sky backdrop
// Return this from a skybox's shader. rayWS runs from the camera through the pixel.
float3 LabFogBackground(float3 rayWS) {
  return lab_cover(lab_toUnity(lab_color), rayWS, 1.0); // @if fogBackground
// @if ownBackground
  return lab_cover(lab_toUnity(lab_background), rayWS, lab_skyAmount(rayWS, _WorldSpaceCameraPos));
// @end
}

// @end
// @if !sky !backdrop
// Give the camera a Solid Color background of #@clearColour@.

// @end
// For Shader Graph, at Single precision. Feed Position from a Position node in World space.
void LabFog_float(float3 Colour, float3 Position, out float3 Out) {
  Out = ApplyLabFog(Colour, Position);
}

#endif
