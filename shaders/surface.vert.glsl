// Places every mesh. Its material is defined: TEXTURED, PAINTED, LIT, LAMPLIT, WATER, SMOKE or GLOW;
// or LEVEL, with SOLID, MASKED or BLENDED, and with SMOOTH or FLAT if it is lit. LIT with SMOOTH
// is a level's too.

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec4 colour;
layout(location = 4) in float shade;
layout(location = 5) in mat4x3 transform;

out vec3 viewPosition;
#if defined(MAPPED) || defined(SMOKE) || defined(GLOW)
out vec2 texturePosition;
#endif
#if defined(LEVEL)
out vec4 tint;
#ifdef SMOOTH
out vec3 facing;
#endif
#elif defined(SMOKE) || defined(GLOW)
out float strength;
#elif !defined(TEXTURED)
out vec3 paint;
#endif
#if (defined(LIT) || defined(LAMPLIT)) && defined(VOLUMETRIC)
out vec3 shadedPaint;
#endif
#ifdef PER_VERTEX
out float vertexFog;
#endif

// In the field one transform serves a whole chunk, and a cube is 24 of its vertices.
vec3 withinChunk(vec3 point) {
  int cube = gl_VertexID / 24;
  if (float(cube) >= shade) return vec3(0.0);  // the last chunk may be short
  float angle = float(cube * 5 % 13) * 0.24;
  point.xz = mat2(cos(angle), -sin(angle), sin(angle), cos(angle)) * point.xz;
  return point + vec3(cube % CHUNK_SIDE, 0, cube / CHUNK_SIDE) * CUBE_SPACING;
}

#if defined(LIT) || defined(LAMPLIT)
vec3 litColour(float sunShare) {
#ifdef SMOOTH
  vec3 lit = lightLevel(linearToSrgb(clamp(colour.rgb, 0.0, 1.0)), normal, sunShare);
#else
  vec3 lit = lightSurface(colour.rgb * shade, normalize(mat3(transform) * normal), sunShare);
#endif
#ifdef LAMPLIT
  lit = lightByLamps(lit, colour.rgb, uv.x);
#endif
  return lit;
}
#endif

#ifdef PER_VERTEX
void fogAtVertex() {
  // The GPU spreads F between the corners.
  vertexFog = fogAmount(viewPosition);
}
#endif

void main() {
#ifdef CHUNKED
  vec3 worldPosition = transform * vec4(withinChunk(position), 1.0);
#else
  vec3 worldPosition = transform * vec4(position, 1.0);
#endif
  viewPosition = (viewFromWorld * vec4(worldPosition, 1.0)).xyz;
  gl_Position = clipFromView * vec4(viewPosition, 1.0);

#if defined(MAPPED) || defined(SMOKE) || defined(GLOW)
  texturePosition = uv;
#endif
#if defined(LEVEL)
  tint = colour;
#ifdef SMOOTH
  facing = normal;
#endif
#elif defined(SMOKE) || defined(GLOW)
  strength = shade;
#elif defined(LIT) || defined(LAMPLIT)
  paint = litColour(1.0);
#ifdef VOLUMETRIC
  shadedPaint = litColour(0.0);
#endif
#elif !defined(TEXTURED)
  paint = colour.rgb * shade;
#endif

#ifdef PER_VERTEX
  fogAtVertex();
#endif
}
