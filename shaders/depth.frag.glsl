// Depth alone, for shadows and the march. A mask has the same holes here as in the picture.

#ifdef MASKED
in vec4 tint;
#ifdef MAPPED
uniform sampler2D surfaceTexture;
in vec2 texturePosition;
#endif
#endif

void main() {
#if defined(MASKED) && defined(MAPPED)
  if (tint.a * texture(surfaceTexture, texturePosition).a < MASK_CUTOFF) discard;
#elif defined(MASKED)
  if (tint.a < MASK_CUTOFF) discard;
#endif
}
