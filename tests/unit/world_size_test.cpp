#include "settings/world_size.h"

#include <gtest/gtest.h>

#include "frame/coverage.h"
#include "frame/describe.h"
#include "instruments/probe.h"
#include "random.h"
#include "settings/editor.h"
#include "settings/slider.h"

namespace foglab {
namespace {

constexpr Area kSmallPicture{0, 0, 160, 90};

Settings linked(std::string_view link) {
  Settings settings;
  EXPECT_EQ(applyLink(settings, link).messages, Messages{}) << link;
  return settings;
}

TEST(Coverage, TellsAClearSceneAndAHiddenOneFromAFade) {
  World world;
  for (const auto& [link, expected] : {
           std::pair{"", Coverage::Fades},
           {"curve=linear&near=200&far=900", Coverage::AllClear},
           {"curve=linear&near=200&far=900&scale=60", Coverage::Fades},
           {"curve=exp2&density=0.002", Coverage::AllClear},
           {"curve=exp&start=100", Coverage::AllClear},
           {"near=0&far=1", Coverage::AllHidden},
           {"near=0&far=1&opacity=0.5", Coverage::AllHidden},
           {"scale=100", Coverage::AllHidden},
           {"scene=valley", Coverage::AllHidden},
           {"scene=field&near=0&far=1", Coverage::AllHidden},
           {"scale=10000&far=100000", Coverage::AllHidden},
           {"scene=ring&fov=5&yaw=22&far=1&near=0", Coverage::Fades},
           {"curve=height&base=50", Coverage::BaseTooHigh},
           {"curve=height&base=-50", Coverage::BaseTooLow},
           {"curve=height&density=100&falloff=0.01", Coverage::AllHidden},
           {"curve=height&density=0.0001", Coverage::AllClear},
           {"curve=off", Coverage::Fades},
           {"curve=exp&density=0", Coverage::Fades},
           {"curve=constant&amount=1", Coverage::Fades},
       }) {
    EXPECT_EQ(coverageOf(describeFrame(linked(link), kSmallPicture, world)), expected) << link;
  }
}

TEST(WorldSize, FitsAnySceneToAnyFadeWithoutTouchingTheFog) {
  Random random(5);
  World world;
  for (int trial = 0; trial < 300; ++trial) {
    // A level keeps its size.
    const auto scene = static_cast<Scene>(random.below(static_cast<std::size_t>(Scene::Own)));
    Settings settings{.scene = scene, .count = 500};
    Fog& fog = settings.fog;
    fog.curve = static_cast<Curve>(random.below(5));
    fog.metric = static_cast<Metric>(random.below(2));
    fog.far = random.scale(1, 20000);
    fog.near = fog.far * random.between(-0.5F, 0.5F);
    fog.density = 2 / fog.far;
    const Settings fitted = withWorldFitted(settings);
    EXPECT_EQ(fitted.fog, fog);
    EXPECT_EQ(coverageOf(describeFrame(fitted, kSmallPicture, world)), Coverage::Fades)
        << writeLink(fitted);
    EXPECT_GE(fitted.clip.far, fog.far);
  }
}

TEST(WorldSize, ThePanelKeepsTheSceneInViewAndALinkKeepsThePlanes) {
  World world;
  for (const float scale : {0.001F, 0.05F, 20.0F, 10000.0F}) {
    Editor editor;
    editor.apply(SetValue{Key::Scale, scale});
    EXPECT_EQ(editor.settings().fog, Fog{});
    EXPECT_EQ(editor.settings().clip == Clip{}, scale == 20);
    editor.apply(SetValue{Key::Scene, static_cast<double>(Scene::Stone)});
    const Probe probe = probePixel(describeFrame(editor.settings(), kSmallPicture, world), {80, 45},
                                   [](glm::vec2, float) { return glm::vec3(0); });
    const Reading reading = probe.reading.value_or(Reading{});
    EXPECT_NEAR(reading.depth / scale, 9.5, 1e-3);
    EXPECT_TRUE(reading.amount > 0.1F && reading.amount < 0.9F) << scale;
  }
  EXPECT_EQ(linked("scale=10000").clip, Clip{});
}

TEST(WorldSize, SlidersFollowItAndStayWithinTheirLimits) {
  const auto end = [](Key key, float scale) {
    return usualTrack(setting(key), {.scale = scale}).span.max;
  };
  for (const Key key : {Key::Far, Key::Start, Key::Base, Key::Visibility, Key::ClipFar}) {
    EXPECT_NEAR(end(key, 20) / end(key, 1), 20, 1e-4) << setting(key).key;
  }
  EXPECT_NEAR(end(Key::Density, 20) * 20, end(Key::Density, 1), 1e-6);
  EXPECT_EQ(end(Key::Lift, 20), end(Key::Lift, 1));
  for (const Setting& row : settingsTable()) {
    for (const float scale : {0.001F, 10000.0F}) {
      if (row.kind != Kind::Number) continue;
      const Span span = usualTrack(row, {.scene = Scene::Valley, .scale = scale}).span;
      EXPECT_TRUE(span.min < span.max && span.max <= row.limits.max * 1.0001) << row.key;
    }
  }
}

}  // namespace
}  // namespace foglab
