#include "editing.h"
#include "engine_names.h"
#include "frame/describe.h"
#include "frame/export_subject.h"
#include "random.h"

namespace foglab {
namespace {

// The code that the panel offers for these settings.
Export offeredCode(const Settings& settings) {
  static World world;
  const CodeKind kind =
      isBuiltIn(settings.engine, settings.project) ? CodeKind::BuiltIn : CodeKind::DropIn;
  const auto isOffered = [&](const TargetInfo& target) {
    return target.kind == kind &&
           (kind == CodeKind::BuiltIn ? target.engine == settings.engine
                                      : areVariants(target.engine, settings.engine));
  };
  const TargetInfo& target = *std::find_if(targets().begin(), targets().end(), isOffered);
  return exportFog(target.id, exportSubject(describeFrame(settings, {0, 0, 320, 160}, world)));
}

TEST(PickingAnEngine, FitsItsFogInOneStepAndSaysWhatChanged) {
  const auto editor = opened("");
  type(*editor, {"engine=godot"});
  EXPECT_TRUE(editor->line().starts_with("Godot fogs by distance, so the edges are foggier."));
  EXPECT_NE(editor->settings().fog.far, Fog{}.far);
  editor->undo();
  EXPECT_EQ(writeLink(editor->settings()), "v=1");
}

TEST(PickingAnEngine, KeepsThePictureWithTheDropIn) {
  const auto editor = opened("curve=power&exponent=3");
  type(*editor, {"engine=babylon"});
  EXPECT_TRUE(editor->canKeepPicture());
  type(*editor, {"fog-code=drop-in"});
  EXPECT_EQ(editor->settings().fog, afterEdits("curve=power&exponent=3", {}).fog);
  EXPECT_FALSE(editor->canKeepPicture());
}

TEST(PickingAnEngine, StartsFromTheFirstFogUntilThatIsTuned) {
  const char* link = "curve=linear&near=2&far=9";
  EXPECT_EQ(afterEdits(link, {"engine=godot", "engine=babylon", "engine=three"}),
            afterEdits(link, {"engine=three"}));
  EXPECT_EQ(afterEdits(link, {"engine=godot", "engine=unity", "engine=none"}),
            afterEdits(link, {}));
  EXPECT_EQ(afterEdits(link, {"engine=godot", "far=20", "engine=none"}).fog.far, 20);
}

TEST(PickingAnEngine, GivesFogThatItLacksTheDropInInEitherOrder) {
  for (const auto& [first, second] :
       {std::pair{"engine=godot", "curve=height"}, {"curve=height", "engine=godot"}}) {
    const auto editor = opened("");
    type(*editor, {first, second});
    EXPECT_EQ(editor->settings().project.code, FogCode::DropIn);
    EXPECT_EQ(editor->settings().fog.curve, Curve::Height);
    EXPECT_EQ(editor->line(), "Godot has no height fog built in, so the code is now the drop-in.");
  }
}

TEST(PickingAnEngine, GoesBackToItsOwnFogWithTheCurve) {
  EXPECT_EQ(afterEdits("", {"engine=godot", "curve=height", "curve=power", "curve=smoothstep"}),
            afterEdits("", {"engine=godot"}));
}

TEST(PickingAnEngine, OutlastsScenesAndReset) {
  EXPECT_EQ(afterEdits("", {"engine=godot", "scene=valley", "engine=none", "scene=row"}),
            Settings{});
  EXPECT_EQ(afterEdits("", {"engine=godot", "scene=ring"}),
            afterEdits("", {"scene=ring", "engine=godot"}));
  const auto editor = opened("");
  type(*editor, {"engine=godot", "tonemap=agx", "far=30"});
  editor->apply(Reset{});
  EXPECT_EQ(editor->settings(), afterEdits("", {"engine=godot", "tonemap=agx"}));
}

TEST(PickingAnEngine, SaysWhenAnotherSceneBringsItsOwnFogBack) {
  const auto editor = opened("");
  type(*editor, {"scene=valley", "curve=height", "scene=row", "curve=smoothstep", "engine=three",
                 "scene=valley"});
  ASSERT_EQ(editor->settings().project.code, FogCode::DropIn);
  type(*editor, {"scene=row"});
  EXPECT_NE(editor->line().find("The code is three.js's own fog again."), std::string::npos);
}

TEST(PickingAnEngine, KeepsTheMiddleOfThePicture) {
  const Settings ring = afterEdits("mix=linear", {"scene=ring", "engine=godot"});
  EXPECT_NEAR(ring.fog.near, sceneInfo(Scene::Ring).near, 0.01);
  EXPECT_NEAR(ring.fog.far, sceneInfo(Scene::Ring).far, 0.01);
}

TEST(PickingAnEngine, FitsEvenHeightFogIfBuiltInFogIsAskedFor) {
  const auto editor = opened("curve=height");
  type(*editor, {"engine=three", "fog-code=built-in"});
  EXPECT_EQ(editor->settings().project.code, FogCode::BuiltIn);
  EXPECT_TRUE(editor->canKeepPicture());
}

TEST(TheVerdict, DoesNotSpeakForGlowsThatTheCodeDrawsOtherwise) {
  const auto verdict = [](TypedPairs pairs) {
    return std::string(offeredCode(afterEdits("scene=lanterns&sky=clear", pairs)).verdict);
  };
  EXPECT_EQ(verdict({"engine=three"}), "The same, but for glowing sprites");
  EXPECT_EQ(verdict({"engine=three", "fog-code=drop-in"}), kLooksTheSame);
  EXPECT_NE(verdict({"engine=three", "fog-code=drop-in", "sprite-fog=surface"}), kLooksTheSame);
}

TEST(PickingAnEngine, IsNotDoneByALink) {
  EXPECT_EQ(writeLink(afterEdits("curve=height&engine=godot", {})),
            "v=1&curve=height&engine=godot");
  EXPECT_EQ(afterEdits("engine=godot&metric=depth", {"metric=depth"}).project.code,
            FogCode::DropIn);
}

TEST(PickingAnEngine, LeavesAPictureThatItsCodeDrawsWhateverIsTunedNext) {
  constexpr std::array kTuned{
      "curve=exp",    "curve=height",     "curve=power",      "metric=distance",
      "mix=linear",   "opacity=0.6",      "start=2",          "ease=2",
      "glow=0.5",     "fog=ffe0c0",       "post=1",           "tonemap=aces",
      "exposure=2",   "scene=valley",     "scene=ring",       "background=802040",
      "stage=vertex", "fog-code=drop-in", "fog-code=built-in"};
  Random random(1);
  for (std::size_t run = 0; run < 70; ++run) {
    const auto editor = opened("");
    std::string steps;
    for (int step = 0; step < 7; ++step) {
      std::string pair = kTuned[random.below(kTuned.size())];
      if (step == 3) pair = std::string("engine=") + engines()[1 + run % 7].choice.name;
      type(*editor, {pair});
      steps += pair + " ";
    }
    const Export result = offeredCode(editor->settings());
    EXPECT_LE(result.error, kExact) << steps << writeLink(editor->settings());
    EXPECT_LE(result.points.size(), 5U) << result.notes();
  }
}

}  // namespace
}  // namespace foglab
