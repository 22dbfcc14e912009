// Averages one period of the march's jitter along BLUR_STEP, without crossing depth edges.

out vec4 texel;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 centre = volumeTexel(pixel);
  vec3 sum = vec3(0.0);
  for (int i = -2; i <= 2; ++i) {
    vec4 other = volumeTexel(pixel + i * BLUR_STEP);
    float gap = abs(unpackOctaves(other) - unpackOctaves(centre));
    float weight = (abs(i) == 2 ? 0.5 : 1.0) * (1.0 - smoothstep(0.15, 0.5, gap));
    sum += vec3(other.rg, 1.0) * weight;
  }
  texel = vec4(sum.xy / sum.z, centre.ba);
}
