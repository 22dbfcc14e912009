#include "settings/edits.h"

#include <gtest/gtest.h>

#include "engines/shader_source.h"
#include "random.h"
#include "settings/link.h"
#include "settings/panes.h"
#include "settings/slider.h"
#include "settings/values.h"

namespace foglab {
namespace {

TEST(Edits, NearAndFarPushEachOther) {
  Settings settings;
  edit(settings, setting("near"), 20, 1);
  EXPECT_EQ(settings.fog.far, 20);
  edit(settings, setting("far"), 5, 1);
  EXPECT_EQ(settings.fog.near, 5);
}

TEST(Edits, WindowDepthKeepsTheFogWhereItWas) {
  Settings settings{.fog{.near = 2, .far = 10}, .clip{1, 40}};
  edit(settings, setting("metric"), static_cast<double>(Metric::FragCoord), 1);
  EXPECT_NEAR(settings.fog.near, 40.0 / 39 * (1 - 1.0 / 2), 1e-5);
  EXPECT_NEAR(settings.fog.far, 40.0 / 39 * (1 - 1.0 / 10), 1e-5);
  edit(settings, setting("metric"), static_cast<double>(Metric::Distance), 1);
  EXPECT_EQ(settings.fog.far, 10);
}

Settings afterEdits(std::string_view link, std::initializer_list<std::string_view> pairs) {
  Settings settings;
  Messages messages = applyLink(settings, link).messages;
  for (const std::string_view pair : pairs) {
    const Setting& row = setting(pair.substr(0, pair.find('=')));
    edit(settings, row, readValue(row, pair.substr(pair.find('=') + 1), messages).value(), 2);
  }
  EXPECT_EQ(messages, Messages{});
  return settings;
}

TEST(Edits, WindowDepthsNumbersReachNoOtherMetric) {
  EXPECT_NEAR(afterEdits("", {"metric=fragcoord", "scene=valley", "curve=height"}).fog.density,
              0.0024, 2e-5);
  EXPECT_NEAR(afterEdits("curve=height&metric=fragcoord", {"scene=valley"}).fog.density, 0.0024,
              2e-5);
  EXPECT_NEAR(paneFog(afterEdits("", {"compare=1", "right-metric=fragcoord"}), 1).far,
              2000 / 1999.9 * (1 - 0.1 / 13), 1e-5);
  EXPECT_EQ(paneFog(afterEdits("", {"compare=1", "metric=fragcoord"}), 1).far, 13);
}

TEST(Edits, CompareAlwaysStartsWithADifference) {
  const Settings again = afterEdits("", {"compare=1", "compare=0", "metric=distance", "compare=1"});
  EXPECT_EQ(writeLink(again), "v=1&compare=1&right-metric=distance");
  const Settings layer = afterEdits("", {"compare=1", "compare=0", "curve=height", "compare=1"});
  EXPECT_EQ(paneFog(layer, 1).curve, Curve::Exp);
}

TEST(Edits, PickingTheRightPanesMetricSwapsTheSides) {
  EXPECT_EQ(writeLink(afterEdits("", {"compare=1", "metric=distance"})),
            "v=1&metric=distance&compare=1&right-metric=depth");
}

TEST(Edits, PickingASceneShowsItsPoint) {
  EXPECT_EQ(afterEdits("lesson=mix", {"scene=ring"}).fog.curve, Curve::Smoothstep);
  EXPECT_FALSE(afterEdits("lesson=mix", {"scene=ring"}).lesson);
  EXPECT_EQ(afterEdits("far=7", {"scene=row"}).fog.far, 7) << "it is picked already";
  const Settings valley = afterEdits("", {"scene=valley", "metric=fragcoord"});
  EXPECT_GT(valley.fog.near, 1 - 0.1 / 200) << "the lake stays clear";
}

TEST(Edits, APreviewGivesTheComparisonBack) {
  const Settings previewing = afterEdits("lesson=engines", {"right-fit=three"});
  EXPECT_EQ(paneCount(previewing), 2);
  EXPECT_TRUE(afterEdits("lesson=engines", {"right-fit=three", "right-fit=none"}) ==
              afterEdits("lesson=engines", {}));
  EXPECT_TRUE(afterEdits("", {"right-fit=three", "right-fit=none"}) == Settings{});
}

TEST(Edits, BackOutsideTheLessonsKeepsTheFog) {
  Settings settings{.fog{.near = 3}};
  stepLesson(settings, -1, 1);
  EXPECT_EQ(writeLink(settings), "v=1&near=3");
}

TEST(Edits, VisibilityWithoutAnExponentialCurveCountsAsExp) {
  EXPECT_NEAR(afterEdits("curve=off&visibility=50", {}).fog.density, std::log(20) / 50, 1e-5);
}

TEST(Edits, TheRingGetsAWideEnoughViewOnANarrowScreen) {
  Settings settings;
  edit(settings, setting("scene"), static_cast<double>(Scene::Ring), 0.9F);
  EXPECT_GT(0.9 * std::tan(glm::radians(settings.fov / 2)), 1) << "45 degrees each way";
}

TEST(Edits, AnySequenceLeavesSettingsThatALinkCarries) {
  Random random(5);
  Settings settings;
  for (int i = 0; i < 4000; ++i) {
    const Setting& row = settingsTable()[random.below(settingsTable().size())];
    auto value = static_cast<double>(random.below(2));
    if (row.kind == Kind::Choice) value = static_cast<double>(random.below(row.choices.size()));
    if (row.kind == Kind::Number || row.kind == Kind::Integer) {
      const std::array values{row.limits.min, row.limits.max,
                              sliderValue(row, settings, random.between(0, 1))};
      value = values[random.below(values.size())];
    }
    edit(settings, row, value, random.scale(0.2F, 5));
    Settings reopened;
    ASSERT_EQ(applyLink(reopened, writeLink(settings)).messages, Messages{}) << "after " << row.key;
    ASSERT_TRUE(reopened == settings) << writeLink(settings);
  }
}

TEST(Sliders, PutTheKnobWhereThePointerWas) {
  for (const Setting& row : settingsTable()) {
    if (row.kind != Kind::Number) continue;
    for (const Scene scene : {Scene::Ring, Scene::Valley}) {
      for (const double position : {0.1, 0.5, 0.9}) {
        Settings settings{.scene = scene, .fog{.curve = Curve::Exp}};
        row.field.set(settings, sliderValue(row, settings, position));
        EXPECT_NEAR(sliderPosition(row, settings), position, 0.005) << row.key;
      }
    }
  }
}

TEST(Lessons, QuoteTheShaderAndHaveSwitchesThatFlip) {
  for (std::size_t i = 0; i < lessons().size(); ++i) {
    const LessonInfo& lesson = lessons()[i];
    EXPECT_TRUE(glslFunction(lesson.function).ends_with("}")) << lesson.choice.name;
    for (const LessonSwitch& one : lesson.switches) {
      if (one.label == nullptr) continue;
      Settings settings;
      openLesson(settings, static_cast<Lesson>(i), 2);
      const Settings before = settings;
      flip(one, settings, 2);
      EXPECT_NE(isOn(one, settings), isOn(one, before)) << one.label;
      flip(one, settings, 2);
      EXPECT_TRUE(settings == before) << one.label;
    }
  }
}

}  // namespace
}  // namespace foglab
