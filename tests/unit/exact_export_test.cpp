#include <gtest/gtest.h>

#include "engines/fill.h"
#include "export/export.h"
#include "export/maths.h"
#include "export/tsl.h"
#include "export_subjects.h"
#include "text/source.h"

namespace foglab {
namespace {

std::string withoutPrefix(std::string code) {
  for (auto at = code.find("lab_"); at != std::string::npos; at = code.find("lab_", at)) {
    code.erase(at, 4);
  }
  return code;
}

TEST(ExactExport, QuotesTheShader) {
  ExportSubject subject = rowSubject({.curve = Curve::Height, .mix = Mix::Linear, .glow = 0.7F});
  subject.dither = true;
  for (const ExportTarget target : {targetNamed("glsl"), targetNamed("three-exact")}) {
    const Export result = exportFog(target, subject);
    const std::string code = withoutPrefix(result.code);
    EXPECT_EQ(result.error, 1);
    for (const char* name : {"densityAt", "heightFog", "sunGlow", "linearToSrgb", "ditherOffset"}) {
      const std::string_view function = glslFunction(name);
      ASSERT_TRUE(contains(function, name) && contains(function, "return")) << name;
      EXPECT_TRUE(contains(code, function.substr(function.rfind("return")))) << name;
    }
    EXPECT_LT(code.find("float densityAt"), code.find("float heightOpticalDepth"));
    EXPECT_FALSE(contains(code, "smoothFog"));
  }
}

TEST(ExactExport, OnlyABufferOfLightRoundsVividColours) {
  ExportSubject subject = rowSubject({});
  subject.atmosphere.background = subject.atmosphere.colour = toRgb({0x00fff8});
  subject.project.tonemap = ToneMap::Aces;
  EXPECT_EQ(exportFog(targetNamed("glsl"), subject).error, 1);
  EXPECT_EQ(exportFog(targetNamed("three-exact"), subject).error, 1);
  subject.project.post = true;
  for (const ExportTarget target : {targetNamed("three-exact"), targetNamed("three-tsl")}) {
    const Export result = exportFog(target, subject);
    EXPECT_GT(result.error, kExact);
    EXPECT_TRUE(contains(result.notes(), "sampled"));
  }
}

TEST(Tsl, KeepsPrecedenceAndOrder) {
  for (const auto& [glsl, tsl] : std::initializer_list<std::pair<const char*, const char*>>{
           {"a - b - 1.0", "a.sub(b).sub(1)"},
           {"a - (b - 1e-9)", "a.sub(b.sub(1e-9))"},
           {"1.0 - a / b * -2.0", "sub(1, a.div(b).mul(-2))"},
           {"-a * (a + b).x", "a.negate().mul(a.add(b).x)"},
           {"a < b + 1.0 && b >= 0.0 ? a : 2.0",
            "select(a.lessThan(b.add(1)).and(b.greaterThanEqual(0)), a, 2)"},
           {"0.5", "float(0.5)"},
           {"a * lab_color.x", "a.mul(fog.color.x)"},
       }) {
    EXPECT_EQ(translateToTsl(join({"float f(float a, float b) { return ", glsl, "; }"}), false),
              join({"const f = (a, b) => ", tsl, ";\n"}));
  }
}

TEST(Tsl, TurnsEarlyReturnsIntoSelects) {
  EXPECT_EQ(translateToTsl("const float lab_near = 2.0;\n"
                           "float f(float a) { float b = -a; return b; }\n"
                           "vec2 g(float a,\n"
                           "       vec2 b) {\n"
                           "  // A comment.\n"
                           "  if (a <= 0.0) return b;\n"
                           "  float x = f(1.0);\n"
                           "  x = exp(x);\n"
                           "  if (x > 2.0) return -b;\n"
                           "  return b * x;\n"
                           "}\n",
                           true),
            "fog.near = uniform(2);\n"
            "/** @type {(...args: [Float]) => Float} */\n"
            "const f = (a) => a.negate();\n"
            "/** @type {(...args: [Float, Vec2]) => Vec2} */\n"
            "const g = (a, b) => {\n"
            "  let x = f(float(1));\n"
            "  x = exp(x);\n"
            "  return select(a.lessThanEqual(0), b, "
            "select(x.greaterThan(2), b.negate(), b.mul(x)));\n"
            "};\n");
}

TEST(Tsl, ImportsOnlyWhatTheCodeUses) {
  EXPECT_EQ(withTsl("  @tslNames@\n@tsl@\nlab_f(output.max(0)); // a step\n",
                    "float f(float a) { return exp(a); }", false),
            "  exp, output,\nconst f = (a) => exp(a);\nf(output.max(0)); // a step\n");
}

TEST(TslDeathTest, RefusesGlslThatItDoesNotKnow) {
  for (const char* body :
       {"for (int i = 0; i < 3; i++) a = a * a; return a;", "a += 1.0; return a;",
        "if (a > 0.0) { return a; } return 0.0;", "if (a > 0.0) return a; else return 0.0;",
        "return a != 0.0 ? a : 1.0;", "return !a;", "return a[0];", "return --a;",
        "int i = 1; return a;", "float b = a;", "return (a;",
        "if (a > 0.0) return a; a = 1.0; return a;", "return mod(a, 2.0);",
        "return gl_FragCoord.x;", "b = a; return b;", "a.x = 1.0; return a;"}) {
    EXPECT_DEATH(translateToTsl(join({"float f(float a) { ", body, " }"}), false),
                 "Cannot translate")
        << body;
  }
}

TEST(FillInDeathTest, KeepsALoneAtAndRefusesAnUnknownName) {
  EXPECT_EQ(fillIn("from @near@ to @far@", {}), "from 1.1 to 13.0");
  EXPECT_EQ(fillIn("@near@ @export", {}), "1.1 @export");
  EXPECT_DEATH(fillIn("@fogg@", {}), "unknown name: fogg");
}

}  // namespace
}  // namespace foglab
