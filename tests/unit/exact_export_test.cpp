#include <gtest/gtest.h>

#include "engines/fill.h"
#include "export/exact/fog_functions.h"
#include "export/exact/tsl.h"
#include "export/export.h"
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
      EXPECT_TRUE(contains(code, function)) << name;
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
    EXPECT_TRUE(contains(result.notes, "sampled"));
  }
}

TEST(Tsl, KeepsPrecedenceAndOrder) {
  for (const auto& [glsl, tsl] : std::initializer_list<std::pair<const char*, const char*>>{
           {"a - b - 1.0", "a.sub(b).sub(1.0)"},
           {"a - (b - 1e-9)", "a.sub(b.sub(1e-9))"},
           {"1.0 - a / b * -2.0", "sub(1.0, a.div(b).mul(-2.0))"},
           {"-a * (a + b).x", "a.negate().mul(a.add(b).x)"},
           {"a < b + 1.0 && b >= 0.0 ? a : 2.0",
            "select(a.lessThan(b.add(1.0)).and(b.greaterThanEqual(0.0)), a, 2.0)"},
           {"0.5", "float(0.5)"},
       }) {
    const std::string code =
        translateToTsl(join({"float f(float a, float b) { return ", glsl, "; }"}), "uv");
    EXPECT_TRUE(contains(code, join({"  return ", tsl, ";\n"}))) << code;
  }
}

TEST(Tsl, TurnsEarlyReturnsIntoSelectsAndImportsOnlyWhatItLacks) {
  EXPECT_EQ(translateToTsl("float f(float a) { return a; }\n"
                           "vec2 g(float a,\n"
                           "       vec2 b) {\n"
                           "  // A comment.\n"
                           "  if (a <= 0.0) return b;\n"
                           "  float x = f(a);\n"
                           "  x = exp(x);\n"
                           "  if (x > 2.0) return -b;\n"
                           "  return b * x;\n"
                           "}\n",
                           "uv"),
            "const { Fn, uv, exp, select } = THREE.TSL;\n\n"
            "const f = Fn(([a]) => {\n"
            "  return a;\n"
            "}, { a: 'float', return: 'float' });\n"
            "const g = Fn(([a, b]) => {\n"
            "  const x = f(a).toVar();\n"
            "  x.assign(exp(x));\n"
            "  return select(a.lessThanEqual(0.0), b, "
            "select(x.greaterThan(2.0), b.negate(), b.mul(x)));\n"
            "}, { a: 'float', b: 'vec2', return: 'vec2' });\n");
}

TEST(TslDeathTest, RefusesGlslThatItDoesNotKnow) {
  for (const char* body :
       {"for (int i = 0; i < 3; i++) a = a * a; return a;", "a += 1.0; return a;",
        "if (a > 0.0) { return a; } return 0.0;", "if (a > 0.0) return a; else return 0.0;",
        "return a != 0.0 ? a : 1.0;", "return !a;", "return a[0];", "return --a;",
        "int i = 1; return a;", "float b = a;", "return (a;",
        "if (a > 0.0) return a; a = 1.0; return a;"}) {
    EXPECT_DEATH(translateToTsl(join({"float f(float a) { ", body, " }"}), "uv"),
                 "Cannot translate")
        << body;
  }
}

TEST(FillInDeathTest, RefusesALoneAtAndAnUnknownName) {
  EXPECT_EQ(fillIn("from @near@ to @far@", {}), "from 1.1 to 13.0");
  EXPECT_DEATH(fillIn("@near@ @export", {}), "lone @: @export");
  EXPECT_DEATH(fillIn("@fogg@", {}), "unknown name: fogg");
}

}  // namespace
}  // namespace foglab
