#include <gtest/gtest.h>

#include "importing.h"

namespace foglab {
namespace {

TEST(ImportValues, KeepsItsPlacePastQuotesThatStartNoString) {
  using namespace std::string_literals;
  const std::string minified = std::string(300, ',') + "x=`\n`;";
  for (const std::string& before :
       {minified + "class A{static #a;b(){return'`'}}", "a=b=>/`/.test(b);"s, "<p>Ann's</p>"s,
        "r'''`\n'''\n"s, "\"\"\"\\\"\"\"`\"\"\"\n"s, "a = `${{b: `}`}.b}`;"s, "a = b / 2;"s}) {
    expectImport(before + " new Fog(0, 1, 77)", "far=77");
  }
  expectImport("env.fog_density = 0.5\n%Sun.show()", "density=0.5");
}

TEST(ImportValues, FollowsANameOnlyWhereItIsSure) {
  const std::string fog = "scene.fog = new Fog(0, 2, far)";
  for (const char* before :
       {"const far = 50;", "let a = 50, b = a, far = b\n", "let far = 9; far = 50;",
        "const far = 50; { const far = 9; }", "var far; function f() { far = 50 }",
        "const far = 50; camera.far = 9;", "const far = 50; function f(far) {}",
        "const far = 50; if (far) {}"}) {
    expectImport(before + fog, "far=50");
  }
  for (const char* before :
       {"", "const far = 5 * 10;", "let far = 50; far *= 2;", "camera.far = 9;",
        "const far = 50; function f(a, far) { ", "{ const far = 9; }", "const far = far;",
        "// const far = 9\n", "const o = { far: 9 };"}) {
    expectImport(before + fog, "near=2&far=1000", "Cannot read “far” on line");
  }
  expectImport("const c = new Color(0xff); c.setHSL(1, 1, 1); new Fog(c, 1, 2)", "fog=ffffff",
               "Cannot read “c”");
}

TEST(ImportValues, QuotesWhatItCannotRead) {
  for (const std::string value :
       {"far * 2", "2 * far", "f(1, 2)", "a ? 1 : 2", "Math.max(1, 2)", "-far", "5px", "'far'"}) {
    expectImport("const far = 9; new Fog(0xff, 2, " + value + ")", "near=2&far=1000&fog=0000ff",
                 ("Cannot read “" + value + "” on line 1").c_str());
  }
  expectImport("scene.fogMode = 3\nscene.fogEnd = 9\n  * 2", "far=1000", "“9 * 2”");
  expectImport("scene.fogMode = 3; scene.fogEnd += 9", "far=1000", "“+= 9”");
  expectImport("m_Fog: 1\nm_FogDensity: 0,5", "density=0.01", "“0,5”");
}

}  // namespace
}  // namespace foglab
