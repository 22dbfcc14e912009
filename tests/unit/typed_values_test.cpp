// Values as people have them in their own code.
#include <gtest/gtest.h>

#include <memory>

#include "settings/editor.h"
#include "text/parse_colour.h"

namespace foglab {
namespace {

// What typing it into the link gives: the pairs that changed, then each message after a bar.
std::string typed(const std::string& text) {
  Settings settings;
  const Messages messages = applyLink(settings, text).messages;
  std::string outcome = writeLink(settings).substr(3);
  for (const std::string& message : messages) outcome += "|" + message;
  return outcome;
}

void expectTyped(const std::string& key, const std::string& value,
                 std::initializer_list<const char*> forms) {
  const std::string start = key + "=";
  const std::string expected = "&" + start + value;
  for (const char* form : forms) {
    EXPECT_EQ(typed(start + form), expected) << form;
  }
}

void expectUnread(const std::string& key, std::initializer_list<const char*> forms) {
  for (const char* form : forms) {
    EXPECT_TRUE(typed(key + "=" + form).starts_with("|" + key + ": cannot read")) << form;
  }
}

TEST(TypedValues, Colours) {
  expectTyped("fog", "87ceeb",
              {"skyblue", "SkyBlue", "'skyblue';", "\"87ceeb\"", "“#87ceeb”", "'#87ceeb'",
               "%22#87ceeb%22", "Color(\"#87ceeb\")", "rgb(135, 206, 235)", "rgb(135+206+235)",
               "rgb(135,%20206,%20235)", "[135, 206, 235]", "135, 206, 235",
               "new THREE.Color(0x87ceeb)", "Color8(135, 206, 235)", "hsl(197.4, 71.4%, 72.5%)"});
  expectTyped("fog", "8099b3",
              {"vec3(0.5,0.6,0.7)", "Color(0.5, 0.6, 0.7)", "new Color(.5f, .6f, .7f);",
               "glm::vec3(0.5, 0.6, 0.7)", "{0.5f, 0.6f, 0.7f}", "rgb(50% 60% 70%)"});
  expectTyped("fog", "ffffff",
              {"white", "[255, 255, 255]", "[1, 1, 1]", "vec3(1.0)", "rgb(300,300,300)"});
  expectTyped("fog", "010101", {"rgb(1, 1, 1)"});
  expectTyped("fog", "00ffff",
              {"hsl(180deg 100% 50%)", "hsl(-0.5turn 100 50)", "hsl(540,100%,50%)"});
  expectUnread("fog", {"sky", "blue red", "hsv(0.5, 0.5, 0.5)", "oklch(0.7 0.1 200)", "[1, 2]",
                       "[256, 0, 0]", "vec3(-1, 0, 0)", "rgb(1, 2, 3", "[1, 2, 3, 4, 5]",
                       "hsl(1e999, 1, 1)", "rgb(1deg, 2, 3)", "0,5 0,6 0,7"});
}

TEST(TypedValues, Alphas) {
  EXPECT_FALSE(parseColour("cce6ff").value().alpha);
  EXPECT_EQ(parseColour("cce6ff80").value().hex, 0xcce6ffU);
  for (const char* form : {"cce6ff80", "rgba(1, 2, 3, 0.502)", "rgb(1 2 3 / 50.2%)",
                           "color32(1, 2, 3, 128)", "vec4(0, 0, 1, 0.502)"}) {
    EXPECT_NEAR(parseColour(form).value().alpha.value(), 0.502, 1e-9) << form;
  }
}

TEST(TypedValues, AnAlphaSetsTheOpacity) {
  EXPECT_EQ(typed("fog=ffe6ff80"), "&fog=ffe6ff&opacity=0.502");
  EXPECT_EQ(typed("opacity=0.9&fog=ffe6ff80"), "&fog=ffe6ff&opacity=0.9");
  EXPECT_EQ(typed("background=ffe6ffff"), "&background=ffe6ff");
  EXPECT_TRUE(typed("background=ffe6ff80").starts_with("&background=ffe6ff|background: it cannot"));

  const auto editor = std::make_unique<Editor>();
  editor->typeValue(Key::Far, "20");
  editor->typeValue(Key::FogColour, "rgba(255, 0, 0, 0.25)");
  EXPECT_EQ(writeLink(editor->settings()), "v=1&far=20&fog=ff0000&opacity=0.25");
  editor->undo();
  EXPECT_EQ(writeLink(editor->settings()), "v=1&far=20");
}

TEST(TypedValues, FogCannotBeTransparent) {
  for (const char* form : {"fog=transparent", "fog='Transparent'", "fog=Color(\"transparent\")"}) {
    EXPECT_EQ(
        typed(form),
        "|fog: the fog cannot be transparent, so its colour stays as it was. Lower opacity to "
        "thin it, or set curve to off.");
  }
}

TEST(TypedValues, Numbers) {
  expectTyped("density", "0.02", {".02f", "0.02F", "0.02;", "0.02f ;", "'0.02'", "2e-2f"});
  expectTyped("far", "1500.5", {"1,500.5", "1.500,5"});
  expectTyped("clip-far", "1000000", {"1,000,000", "1.000.000"});
  expectUnread("far", {"f", "1ff", "1,50,000", "1,500,5", "1.5,5", "0,500,000", "2;3"});
}

TEST(TypedValues, ANumberThatCouldBeEitherSaysHowItWasRead) {
  EXPECT_EQ(
      typed("far=1,500"),
      "&far=1.5|far: “1,500” is read as 1.5, with a decimal comma. Write thousands without one.");
  EXPECT_EQ(typed("count=20.000"),
            "&count=20|count: “20.000” is read as 20, with a decimal point. Write thousands "
            "without one.");
  for (const char* doubtful : {"far=999,999", "base=-2,125", "far=12,500f;", "amount=1,500"}) {
    EXPECT_NE(typed(doubtful).find("is read as"), std::string::npos) << doubtful;
  }
  for (const char* plain : {"near=0,125", "near=,125", "far=1,50", "far=1,5000", "far=1234,567",
                            "far=1.500", "count=1,500"}) {
    EXPECT_EQ(typed(plain).find('|'), std::string::npos) << plain;
  }
}

TEST(TypedValues, Curves) {
  expectTyped("curve", "exp", {"GL_EXP", "exponential", "FogMode.Exponential", "pc.FOG_EXP"});
  expectTyped("curve", "exp2",
              {"FogExp2", "THREE.FogExp2", "GL_EXP2", "Exponential Squared", "Exp²",
               "BABYLON.Scene.FOGMODE_EXP2;"});
  expectTyped("right-curve", "linear", {"GL_LINEAR", "'linear'"});
  expectUnread("curve", {"GL_FOG", "exp3"});
}

}  // namespace
}  // namespace foglab
