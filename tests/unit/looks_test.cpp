// Looks, and the hours that light them.

#include "settings/looks.h"

#include <glm/geometric.hpp>

#include "editing.h"
#include "settings/slider.h"
#include "world/daylight.h"

namespace foglab {
namespace {

void pick(Editor& editor, std::string_view name) {
  for (const Look& look : looks()) {
    if (look.choice.name == name) editor.apply(PickLook{&look});
  }
}

TEST(Looks, EachIsOneStepAndWhatItsLinkGives) {
  for (const Look& look : looks()) {
    SCOPED_TRACE(look.choice.name);
    const auto editor = opened("scene=ring&far=6&opacity=0.5&scale=3&compare=1", 1);
    const Settings before = editor->settings();
    editor->apply(PickLook{&look});
    const std::string link = writeLink(editor->settings());
    EXPECT_EQ(link, writeLink(opened(std::string("look=") + look.choice.name, 1)->settings()));
    EXPECT_EQ(link.find("look"), std::string::npos);
    EXPECT_EQ(lookOf(opened(link)->settings()), &look);
    EXPECT_EQ(editor->line(), std::string(look.choice.label) +
                                  " replaced your own fog. World size is 1 again. "
                                  "Compare is off.");
    editor->undo();
    EXPECT_EQ(editor->settings(), before);
  }
}

TEST(Looks, LeaveTheirSlidersRoomEitherWay) {
  for (const Look& look : looks()) {
    for (const Key key : {Key::Density, Key::Falloff, Key::Base}) {
      const Setting& row = setting(key);
      if (!applies(row, look.settings)) continue;
      EXPECT_NEAR(sliderPosition(trackFor(row, look.settings), row.field.get(look.settings)), 0.5,
                  0.35)
          << look.choice.name << " " << row.key;
    }
  }
}

TEST(Looks, SpeakOnlyOfFogThatWasTuned) {
  const auto editor = opened("");
  for (const Look& look : looks()) {
    editor->apply(PickLook{&look});
    EXPECT_EQ(editor->line(), "") << look.choice.name;
  }
  EXPECT_EQ(writeLink(editor->settings()), "v=1");
  type(*editor, {"scene=valley", "density=0.01", "scene=row"});
  pick(*editor, "morning");
  EXPECT_EQ(editor->line(), "Morning mist replaced your own fog.");
}

TEST(Looks, LeaveOtherScenesTheirOwnFog) {
  const auto editor = opened("far=20");
  pick(*editor, "night");
  type(*editor, {"scene=ring"});
  EXPECT_EQ(editor->settings().fog, afterEdits("", {"scene=ring"}).fog);
  type(*editor, {"scene=row"});
  EXPECT_EQ(editor->settings().fog, Fog{.far = 20});
}

TEST(Looks, KeepTheProjectAlsoFromInsideALesson) {
  const auto editor = opened("");
  type(*editor, {"engine=godot", "tonemap=agx"});
  const Settings fitted = editor->settings();
  editor->apply(StepLesson{1});
  pick(*editor, "morning");
  const Settings& now = editor->settings();
  EXPECT_FALSE(now.lesson);
  EXPECT_EQ(now.engine, fitted.engine);
  EXPECT_EQ(now.project.tonemap, fitted.project.tonemap);
  EXPECT_EQ(now.project.code, FogCode::DropIn);
  EXPECT_EQ(now.fog.curve, Curve::Height);
  pick(*editor, "row");
  EXPECT_EQ(writeLink(now), writeLink(fitted));
}

TEST(Looks, GiveWayToALinksOtherKeys) {
  Settings settings;
  EXPECT_EQ(applyLink(settings, "v=1&hour=7&LOOK=Morning").messages, Messages{});
  EXPECT_EQ(settings.scene, Scene::Valley);
  EXPECT_EQ(settings.hour, 7);
  const Messages messages = applyLink(settings, "look=noon&base=3").messages;
  ASSERT_EQ(messages.size(), 1U);
  EXPECT_TRUE(messages[0].starts_with("look:")) << messages[0];
  EXPECT_EQ(settings.hour, 7);
  EXPECT_EQ(settings.fog.base, 3);
}

TEST(Hours, NothingThatShowsJumpsAllRoundTheClock) {
  for (int step = 0; step < 2400; ++step) {
    const Daylight from = daylightAt(static_cast<float>(step + 1) / 100);
    const Daylight to = daylightAt(static_cast<float>((step + 1) % 2400) / 100 + 0.001F);
    SCOPED_TRACE(step);
    for (const auto part : {&Daylight::sunlight, &Daylight::ambient, &Daylight::sunColour,
                            &Daylight::zenith, &Daylight::horizon}) {
      ASSERT_LT(glm::distance(from.*part, to.*part), 0.004);
    }
    ASSERT_LT(glm::distance(from.toSun * from.sunDisc, to.toSun * to.sunDisc), 0.004);
    ASSERT_NEAR(from.stars, to.stars, 0.004);
  }
}

TEST(Hours, TheSunRisesAheadInABluerSkyThanItSetsIn) {
  EXPECT_NEAR(daylightAt(6).toSun.y, 0, 1e-3);
  EXPECT_LT(daylightAt(6.7F).toSun.z, -0.95);
  const Daylight dawn = daylightAt(6.5F);
  const Daylight dusk = daylightAt(18);
  EXPECT_NEAR(dawn.toSun.y, dusk.toSun.y, 0.02);
  EXPECT_GT(dawn.horizon.b, dusk.horizon.b + 0.15);
}

}  // namespace
}  // namespace foglab
