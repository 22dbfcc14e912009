// Every surface: find its own colour, find F, and mix.

in vec3 viewPosition;
#ifdef TEXTURED
uniform sampler2D cubeTexture;
in vec2 texturePosition;
#else
in vec3 paint;
#endif
#if defined(LIT) && defined(VOLUMETRIC)
in vec3 shadedPaint;
#endif
#ifdef PER_VERTEX
in float vertexFog;
#endif
out vec4 pixel;

float sunShare() {
#ifdef VOLUMETRIC
  return sunShareAt(eye + toWorldDirection(viewPosition));
#else
  return 1.0;
#endif
}

vec4 surfaceColour(vec3 ray) {
#if defined(TEXTURED)
  return vec4(texture(cubeTexture, texturePosition).rgb, 1.0);
#elif defined(WATER)
  return vec4(lightWater(paint, ray, sunShare()), WATER_OPACITY);
#elif defined(LIT) && defined(VOLUMETRIC)
  return vec4(clamp(mix(shadedPaint, paint, sunShare()), 0.0, 1.0), 1.0);
#else
  // At an antialiased edge the pixel's centre can lie outside the triangle.
  return vec4(clamp(paint, 0.0, 1.0), 1.0);
#endif
}

void main() {
  vec3 ray = toWorldDirection(normalize(viewPosition));
  vec4 surface = surfaceColour(ray);

#if defined(VOLUMETRIC)
  vec2 march = upsample(gl_FragCoord.xy, max(depthOf(viewPosition), clipNear));
  float F = marchedAmount(viewPosition, march.x);
  vec3 colourOfFog = scatteredColour(ray, march.y);
#elif defined(PER_VERTEX)
  float F = clamp(vertexFog, 0.0, 1.0);
  vec3 colourOfFog = fogColourAlong(ray);
#else
  float F = fogAmount(viewPosition);
  vec3 colourOfFog = fogColourAlong(ray);
#endif

  pixel = finish(surface.rgb, surface.a, colourOfFog, F, gl_FragCoord.xy);
}
