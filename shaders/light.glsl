// The light outdoors, in stored sRGB values. src/instruments/probe.cpp includes it as C++.

vec3 lightSurface(vec3 colour, vec3 normal, float sunShare) {
  float facing = max(dot(normal, toSun), 0.0) * sunShare;
  return min(colour * (ambient * (0.7 + 0.3 * normal.y) + sunlight * facing), 1.0);
}

// Many levels are plain white, which the sun would burn out wherever it faces up.
vec3 lightLevel(vec3 colour, vec3 normal, float sunShare) {
  return lightSurface(colour - colour * colour * colour * 0.25, normal, sunShare);
}

vec3 lightWater(vec3 colour, vec3 ray, float sunShare) {
  // Water mirrors more of the sky at a grazing angle, and stretches the sun into a streak.
  float grazing = pow(max(1.0 - abs(ray.y), 0.0), 5.0);
  vec3 miss = (vec3(ray.x, -ray.y, ray.z) - toSun) * vec3(20.0, 5.0, 20.0);
  float glint = exp(-dot(miss, miss)) * sunShare;
  vec3 mirrored = mix(zenith, horizon, min(grazing * 1.6, 1.0));
  vec3 water = mix(colour * ambient, mirrored, 0.25 + 0.75 * grazing) * (0.8 + 0.2 * sunShare);
  return min(water + sunlight * glint, 1.0);
}

const vec3 LAMP_COLOUR = vec3(1.0, 0.6, 0.26);

vec3 lightByLamps(vec3 lit, vec3 colour, float lamplight) {
  return min(lit + colour * LAMP_COLOUR * lamplight, 1.0);
}

// Sprites are premultiplied. A glow covers nothing, so its alpha is 0 and its light is added.
vec4 glowColour(vec2 at, float strength) {
  float inside = max(1.0 - dot(at, at), 0.0);
  return vec4(LAMP_COLOUR * strength * inside * inside / (1.0 + 18.0 * dot(at, at)), 0.0);
}

vec4 smokeColour(vec2 at, float strength) {
  float inside = max(1.0 - dot(at, at), 0.0);
  float billows = sin(at.x * 5.0 + 2.0 * sin(at.y * 4.0)) * sin(at.y * 4.0 + 1.0);
  vec3 colour = ambient * 0.9 + sunlight * 0.3 + LAMP_COLOUR * 0.5 * strength;
  return vec4(min(colour, 1.0), 1.0) * strength * inside * inside * (0.75 + 0.25 * billows);
}

float discAlong(vec3 ray) {
  return sunDisc * (1.0 - smoothstep(0.014, 0.018, distance(ray, toSun)));
}

vec3 skyGradient(vec3 ray) {
  float low = 1.0 - clamp(ray.y * 1.35, 0.0, 1.0);
  return mix(zenith, horizon, low * low * low);
}

vec3 withHalo(vec3 colour, vec3 ray) {
  float fromSun = distance(ray, toSun);
  float halo = sunDisc / (1.0 + fromSun * 9.0 + fromSun * fromSun * 30.0);
  return mix(colour, max(colour, sunColour) * 0.6 + sunColour * 0.4, halo);
}

// What fog can fade into: the sky without its stars or the sun's disc.
vec3 skyBehind(vec3 ray) {
  return withHalo(skyGradient(ray), ray);
}
