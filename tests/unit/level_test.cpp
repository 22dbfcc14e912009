#include <gtest/gtest.h>

#include "frame/coverage.h"
#include "frame/describe.h"
#include "instruments/probe.h"
#include "instruments/survey.h"
#include "random.h"
#include "settings/editor.h"
#include "settings/slider.h"

namespace foglab {
namespace {

// Facing +z, across all of the view.
Batch wallAt(float z, Material material, glm::vec4 light) {
  Mesh mesh;
  const auto corner = [&](float x, float y) {
    return Vertex{{x * z, y * z, z}, {0, 0, 1}, {}, light, light.a};
  };
  addPolygon(mesh, {corner(2, 2), corner(-2, 2), corner(-2, -2), corner(2, -2)});
  return {.mesh = finishMesh(mesh), .material = material};
}

// The level is the program's one, so each test leaves it as it found it.
class OwnLevel : public testing::Test {
 protected:
  void TearDown() override {
    ownLevel() = {};
    ownScene = standIn_;
  }

  void open(const char* name, std::vector<Batch> pieces, Bounds body, FirstView view) {
    editor.enterLevel(
        adoptLevel({.name = name, .pieces = std::move(pieces), .body = body}, view).succession);
  }

  // A square of ground, seen from above its near edge.
  void openGround(const char* name, float side, glm::vec3 at = glm::vec3(0)) {
    Mesh mesh;
    const auto corner = [&](float x, float z) { return Vertex{at + glm::vec3(x, 0, z) * side}; };
    addPolygon(mesh, {corner(0, 0), corner(0, 1), corner(1, 1), corner(1, 0)});
    const SharedMesh ground = finishMesh(mesh);
    open(name, {{ground, Material::Solid}}, ground->bounds,
         {.eye = at + glm::vec3(0.5F, 0.1F, 1) * side, .pitch = -15, .fov = 50});
  }

  Frame frame() { return describeFrame(editor.settings(), {0, 0, 161, 91}, world); }
  Probe middle() { return probePixel(frame(), {80, 45}, {}); }

  Editor editor;
  World world;

 private:
  SceneInfo standIn_ = ownScene;
};

TEST_F(OwnLevel, AnySizeGetsAFadeAndSlidersThatHoldIt) {
  Random random(22);
  for (int trial = 0; trial < 60; ++trial) {
    const float side = random.scale(0.1F, 30000);
    const glm::vec3 at = glm::vec3(1, random.between(-2, 2), -1) * side;
    editor.apply(SetValue{Key::Curve, static_cast<double>(Curve::Off)});
    openGround(std::to_string(trial).c_str(), side, at);
    const Settings& settings = editor.settings();
    EXPECT_EQ(settings.fog.curve, Curve::Smoothstep);
    EXPECT_EQ(settings.scale, 1);
    EXPECT_NEAR(middle().reading.value_or(Reading{}).distance / side, 0.1 / std::sin(0.2618), 1e-3);
    for (const Curve curve : {Curve::Smoothstep, Curve::Exp2, Curve::Height}) {
      editor.apply(SetValue{Key::Curve, static_cast<double>(curve)});
      EXPECT_EQ(coverageOf(frame()), Coverage::Fades) << editor.link(false);
    }
    for (const Key key :
         {Key::Near, Key::Far, Key::Density, Key::Base, Key::ClipNear, Key::ClipFar}) {
      const Span span = usualTrack(setting(key), settings).span;
      const double value = setting(key).field.get(settings);
      EXPECT_TRUE(value >= span.min * (span.min > 0 ? 0.999 : 1) && value <= span.max * 1.001)
          << setting(key).key << " in " << editor.link(false);
    }
  }
}

TEST_F(OwnLevel, ImportedFogStaysAndTheLevelKeepsItsSize) {
  const Settings imported{.fog{.curve = Curve::Exp, .density = 0.004F}, .scale = 40};
  editor.apply(Replace{.settings = imported, .isNewFog = true, .imported = ImportNotes{}});
  for (const float side : {3.0F, 3000.0F}) {
    openGround("ground.glb", side);
    EXPECT_EQ(editor.settings().fog, imported.fog);
    EXPECT_EQ(editor.line().ends_with(kLevelHasSky), side == 3);
    EXPECT_EQ(editor.settings().scale, 1);
    EXPECT_TRUE(middle().reading);
  }
}

TEST_F(OwnLevel, ALinkNamesItsFileAndWaitsForIt) {
  const std::string link = "v=1&scene=own&near=7&far=70&yaw=10&pan-x=3&level=My%20%26%20%C3%A9.glb";
  const Messages messages = editor.openLink(link, Unnamed::Reset);
  ASSERT_EQ(messages.size(), 1U);
  EXPECT_NE(messages[0].find("My & é.glb"), std::string::npos);
  EXPECT_EQ(editor.link(false), link);
  openGround("My & é.glb", 100);
  EXPECT_EQ(editor.link(false), link);
  EXPECT_EQ(editor.openLink(link, Unnamed::Reset), Messages{});

  openGround("other.glb", 5);
  EXPECT_LT(editor.settings().fog.far, 10);
  EXPECT_EQ(editor.line(), "The fog now suits this level.");
  EXPECT_TRUE(editor.link(false).ends_with("&level=other.glb"));
  editor.undo();
  EXPECT_EQ(editor.settings().fog.far, 70);
  EXPECT_TRUE(middle().reading);
  editor.apply(SetValue{Key::Scene, static_cast<double>(Scene::Row)});
  EXPECT_EQ(editor.link(true).find("level="), std::string::npos);
}

TEST_F(OwnLevel, ARevisionKeepsTheTunedFogAndView) {
  openGround("scene.gltf", 100);
  editor.apply(SetValue{Key::Far, 33});
  editor.apply(SetValue{Key::Yaw, 12});
  const Settings tuned = editor.settings();
  openGround("scene.gltf", 110);
  EXPECT_EQ(editor.settings(), tuned);
  editor.apply(SetValue{Key::Scene, static_cast<double>(Scene::Valley)});
  openGround("scene.gltf", 100);
  EXPECT_EQ(editor.settings(), tuned);

  // After a reload, too.
  editor.apply(SetValue{Key::Scene, static_cast<double>(Scene::Valley)});
  const std::string memory = editor.memory();
  const std::string link = editor.link(false);
  editor = {};
  ownLevel() = {};
  editor.openLink(link, Unnamed::Reset);
  editor.recall(memory);
  openGround("scene (2).gltf", 100);
  EXPECT_EQ(editor.settings(), tuned);

  openGround("scene.gltf", 1000);
  EXPECT_GT(editor.settings().fog.far, 300);
}

TEST_F(OwnLevel, FitTheFogBringsBackALevelThatFogOrAPlaneHides) {
  openGround("ground.glb", 100);
  for (const char* link : {"zoom=0.05", "curve=exp&density=9", "clip-far=2", "near=900&far=1000"}) {
    editor.apply(Reset{});
    editor.openLink(link, Unnamed::Keep);
    EXPECT_NE(coverageOf(frame()), Coverage::Fades) << link;
    editor.apply(Replace{withFogFittedToView(frame())});
    EXPECT_EQ(coverageOf(frame()), Coverage::Fades) << link;
    EXPECT_TRUE(middle().reading) << link;
    EXPECT_EQ(editor.settings().scale, 1);
  }
}

TEST_F(OwnLevel, SaysWhenItsCameraFacesAway) {
  for (const float yaw : {0.0F, 180.0F}) {
    const Batch wall = wallAt(-8, Material::Solid, glm::vec4(1));
    const Level level{.name = "wall.glb", .pieces = {wall}, .body = wall.mesh->bounds};
    EXPECT_EQ(adoptLevel(level, {.yaw = yaw, .fov = 50}).isInView, yaw == 0);
  }
}

TEST_F(OwnLevel, AnOutdoorLookComesToTheLevel) {
  openGround("ground.glb", 12);
  for (const Look& look : looks()) {
    if (!sceneInfo(look.settings.scene).outdoors) continue;
    editor.apply(PickLook{&look});
    EXPECT_EQ(editor.settings().scene, Scene::Own);
    EXPECT_EQ(editor.settings().hour, look.settings.hour);
    EXPECT_EQ(coverageOf(frame()), Coverage::Fades) << look.choice.name;
  }
}

TEST_F(OwnLevel, TheProbeSeesThroughHolesAndGlass) {
  open("walls.glb",
       {wallAt(-8, Material::Solid, {0, 0, 1, 0}), wallAt(-6, Material::Blended, {0, 1, 0, 0.5F}),
        wallAt(-4, Material::Blended, {1, 0, 0, 0.25F}),
        wallAt(-2, Material::Masked, {1, 1, 1, 0.4F})},
       {glm::vec3(-16), glm::vec3(16)}, {.fov = 50});
  editor.apply(SetValue{Key::Curve, static_cast<double>(Curve::Off)});
  const Probe probe = middle();
  EXPECT_NEAR(probe.reading.value_or(Reading{}).depth, 4, 1e-4);
  EXPECT_LT(glm::distance(probe.result, {0.25F, 0.375F, 0.375F}), 1e-4);
}

TEST(ColourMap, WrapsAsEachAxisSays) {
  ColourMap map{.size = {2, 1}, .nearest = true, .pixels = {0, 0, 0, 0, 188, 0, 0, 255}};
  for (const auto& [wrap, alphas] :
       {std::pair{Wrap::Repeat, "1010101"}, {Wrap::Clamp, "0011111"}, {Wrap::Mirror, "0011001"}}) {
    map.wrap = {wrap, Wrap::Clamp};
    std::string seen;
    for (int texel = -1; texel < 6; ++texel) {
      seen += sample(map, {(static_cast<float>(texel) + 0.5F) / 2, 7}, 0).a > 0 ? '1' : '0';
    }
    EXPECT_EQ(seen, alphas);
  }
  EXPECT_NEAR(sample(map, {0.75F, 0.5F}, 0).r, 0.503, 1e-3);  // sRGB's 188 is half the light
}

}  // namespace
}  // namespace foglab
