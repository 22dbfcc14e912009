// Volumetric fog: walks along each ray and sums what the fog hides and what the sun lights.

uniform highp sampler2D sceneDepth;
uniform mediump sampler3D patches;

in vec2 screen;
out vec4 texel;

// Sixteen different starts in each 4 x 4 block, which the blur averages into one fine march.
float jitter(ivec2 pixel) {
  ivec2 p = ivec2(pixel.x ^ pixel.y, pixel.y);
  return (float((p.x & 1) * 8 + (p.y & 1) * 4 + (p.x & 2) + (p.y & 2) / 2) + 0.5) / 16.0;
}

float fogInShadow(vec3 point, float stepFog) {
  // Each step of the march asks the shadow map.
  float sun = sunShareAt(point);
  return stepFog * (1.0 - sun);
}

void main() {
  float z = texelFetch(sceneDepth, ivec2(gl_FragCoord.xy), 0).r;
  bool isSky = z >= 1.0;
  float depth = isSky ? SKY_DEPTH : clipNear * clipFar / (clipFar - z * (clipFar - clipNear));
  vec3 viewRay = vec3(screen * tanHalfFov, -1.0);
  vec3 ray = toWorldDirection(normalize(viewRay));
  vec3 origin = eye + ray * fogStart;
  float whole = pastStart(depth * length(viewRay), fogStart);
  float marched = min(whole, marchLength);
  float offset = jitter(ivec2(gl_FragCoord.xy));

  float evenDepth = 0.0;
  float opticalDepth = 0.0;
  float transmittance = 1.0;
  float shaded = 0.0;
  float from = 0.0;
  for (int i = 1; i <= marchSteps; ++i) {
    // Steps lengthen with distance, as detail shrinks.
    float share = float(i) / float(marchSteps);
    float to = marched * share * (0.3 + 0.7 * share);
    vec3 point = origin + ray * mix(from, to, offset);
    float patchy = textureLod(patches, point * patchScale + patchDrift, 0.0).r * 2.0 - 1.0;

    // Each step is integrated exactly, so brightness does not depend on how many there are.
    float even = heightOpticalDepth(to - from, origin.y + ray.y * from, origin.y + ray.y * to,
                                    fogDensity, fogFalloff, fogBase);
    evenDepth += even;
    opticalDepth += even * (1.0 + fogNoise * patchy);
    float left = exp(-opticalDepth);
    shaded += fogInShadow(point, transmittance - left);
    transmittance = left;
    from = to;
  }

  float y = origin.y + ray.y * marched;
  float rest = isSky ? skyOpticalDepth(y, ray.y, fogDensity, fogFalloff, fogBase)
                     : heightOpticalDepth(whole - marched, y, origin.y + ray.y * whole,
                                          fogDensity, fogFalloff, fogBase);
  float ratio = (opticalDepth + rest + 1e-9) / (evenDepth + rest + 1e-9);
  float F = 1.0 - exp(-opticalDepth - rest);
  texel = vec4(ratio * UNIT_RATIO, 1.0 - shaded / max(F, 1e-6), packDepth(depth));
}
