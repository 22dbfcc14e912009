#include "export/translate.h"

#include <gtest/gtest.h>

#include "text/source.h"

namespace foglab {
namespace {

constexpr const char* kGlslSample =
    "const vec3 tint = vec3(1.0, 1e-05, -0.5);\n"
    "\n"
    "vec3 shade(vec3 c,\n"
    "           float d) {\n"
    "  // A comment.\n"
    "  // One about gl_FragCoord.\n"
    "  if (d <= 0.0) return vec3(d + 1.0);\n"
    "  float t = clamp(fract(d), 0.0, 1.0);\n"
    "  float u = t > 0.5 ? length(c) : -c.x;\n"
    "  t = t * (u - 1.0);\n"
    "  return mix(max(c, 0.0), pow(tint, vec3(2.0)), t);\n"
    "}\n";

TEST(Translate, WritesHlsl) {
  EXPECT_EQ(translate(kGlslSample, ShadingLanguage::Hlsl),
            "static const float3 tint = float3(1.0, 1e-05, -0.5);\n"
            "\n"
            "float3 shade(float3 c, float d) {\n"
            "  // A comment.\n"
            "  if (d <= 0.0) return (float3)(d + 1.0);\n"
            "  float t = saturate(frac(d));\n"
            "  float u = t > 0.5 ? length(c) : -c.x;\n"
            "  t = t * (u - 1.0);\n"
            "  return lerp(max(c, 0.0), pow(tint, 2.0), t);\n"
            "}\n");
}

TEST(Translate, WritesWgsl) {
  EXPECT_EQ(translate(kGlslSample, ShadingLanguage::Wgsl),
            "const tint = vec3f(1.0, 1e-05, -0.5);\n"
            "\n"
            "fn shade(c: vec3f, d: f32) -> vec3f {\n"
            "  // A comment.\n"
            "  if d <= 0.0 { return vec3f(d + 1.0); }\n"
            "  var t = saturate(fract(d));\n"
            "  let u = select(-c.x, length(c), t > 0.5);\n"
            "  t = t * (u - 1.0);\n"
            "  return mix(max(c, vec3f(0.0)), pow(tint, vec3f(2.0)), t);\n"
            "}\n");
}

TEST(TranslateDeathTest, RefusesGlslThatItDoesNotKnow) {
  for (const char* line :
       {"return mod(a, 2.0);", "return gl_FragCoord.x;", "return 1 / 2;", "a = 1.0;", "int i = 1;",
        "mat2 m = mat2(a);", "for (;;) return a;", "if (a > 0.0) { return a; }", "return a > 0.0;",
        "return vec2(vec3(a)).x;", "return (a;", "#ifdef A"}) {
    EXPECT_DEATH(translate(join({"float f(float a) {\n  ", line, "\n}\n"}), ShadingLanguage::Hlsl),
                 "Cannot translate")
        << line;
  }
}

}  // namespace
}  // namespace foglab
