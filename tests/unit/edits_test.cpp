#include <gtest/gtest.h>

#include <glm/trigonometric.hpp>
#include <memory>

#include "editing.h"
#include "import_text.h"
#include "lessons/quotes.h"
#include "link_invariants.h"
#include "random.h"
#include "settings/editor.h"
#include "settings/panes.h"
#include "settings/slider.h"
#include "settings/window_depth.h"
#include "text/source.h"

namespace foglab {
namespace {

SetValue randomSetValue(const Settings& settings, Random& random) {
  const Setting& row = settingsTable()[random.below(settingsTable().size())];
  // No control sets it: it only tells a link's reader what the background colour means.
  if (row.id == Key::BackgroundAs) return {row.id, row.field.get(settings)};
  auto value = static_cast<double>(random.below(row.kind == Kind::Colour ? 1 << 24 : 2));
  if (row.kind == Kind::Choice) value = static_cast<double>(random.below(row.choices.size()));
  if (row.kind == Kind::Number || row.kind == Kind::Integer) {
    const std::array ends{row.limits.min, row.limits.max};
    value = sliderValue(row, trackFor(row, settings), random.between(0, 1));
    if (random.below(4) == 0) value = ends[random.below(2)];
  }
  if (row.unset != nullptr && random.below(3) == 0) value = kUnset;
  return {row.id, value};
}

Edit randomEdit(const Settings& settings, Random& random) {
  const auto pick = [&](Key key) {
    return SetValue{key, static_cast<double>(random.below(setting(key).choices.size()))};
  };
  const std::array<Edit, 6> often{Reset{},           StepLesson{random.below(3) == 0 ? -1 : 1},
                                  pick(Key::Metric), FlipSwitch{random.below(2)},
                                  pick(Key::Scene),  pick(Key::Metric)};
  return random.below(3) == 0 ? often[random.below(often.size())]
                              : randomSetValue(settings, random);
}

void paste(Editor& editor) {
  static constexpr std::string_view kCode = "new THREE.FogExp2(0xaabbcc, 0.015)";
  importText(editor,
             {.size = kCode.size(), .fetch = [](std::uint32_t at, std::uint32_t count, char* to) {
                kCode.copy(to, count, at);
              }});
}

TEST(Edits, NearAndFarPushEachOther) {
  const auto editor = opened("");
  type(*editor, {"near=20"});
  EXPECT_EQ(writeLink(editor->settings()), "v=1&near=20&far=20");
  editor->apply(SetValue{Key::Far, 5});
  EXPECT_EQ(writeLink(editor->settings()), "v=1&near=5&far=5");
}

TEST(Lines, NameWhatMovedAndGoWithUndo) {
  for (const auto& [link, pair, line] : std::initializer_list<std::array<const char*, 3>>{
           {"", "near=20", "Near went past Far, so Far moved with it."},
           {"", "density=0.2", "The curve did not read Density, so it is now Exp²."},
           {"", "clip-near=3000", "Clip near reached Clip far, so Clip far moved out."},
           {"", "clip-far=0.05", "Clip far reached Clip near, so Clip near moved in."},
           {"", "scale=1000", "Clip near and Clip far moved too, or they would cut the scene off."},
           {"", "time=3", "Setting Time paused the animation."},
           {"", "fog=ff000040", "The colour's alpha set Opacity to 0.251."},
           {"metric=distance", "compare=1", "Compare set the right side to Depth."},
           {"scene=valley&engine=three&fog-lit=1", "fog=red",
            "An engine takes this colour as it stands, so Light the fog is now off."},
           {"far=7", "scene=ring", "Each scene has its own fog and view, so yours stay with Row."},
           {"far=7", "lesson=mix", "Your fog comes back when you close the lessons."},
           {"lesson=mix", "scene=ring", "Picking a scene closed the lessons."},
           {"", "scene=ring", ""},
           {"", "lesson=mix", ""},
           {"paused=1", "time=3", ""},
       }) {
    const auto editor = opened(link);
    const Settings before = editor->settings();
    type(*editor, {pair});
    EXPECT_EQ(editor->line(), line);
    editor->undo();
    EXPECT_TRUE(editor->settings() == before && editor->line().empty()) << pair;
  }
}

TEST(Lines, FollowADragAndEndWithTheNextStep) {
  const auto editor = opened("curve=exp");
  for (const double near : {5, 20, 21}) editor->apply(SetValue{Key::Near, near}, 1);
  EXPECT_EQ(editor->line(),
            "Near went past Far, so Far moved with it. "
            "The curve did not read Near, so it is now Smooth.");
  editor->apply(SetValue{Key::Near, 3}, 1);
  EXPECT_EQ(writeLink(editor->settings()), "v=1&near=3") << "Far came back too";
  EXPECT_EQ(editor->line(), "The curve did not read Near, so it is now Smooth.");
  editor->apply(SetValue{Key::Near, 2}, 2);
  EXPECT_EQ(editor->line(), "");
}

TEST(Edits, HourLeavesLightTheFogAlone) {
  EXPECT_EQ(writeLink(afterEdits("scene=valley", {"hour=22"})), "v=1&scene=valley&hour=22");
}

TEST(ImportedFog, GoesAlongToEverySceneUntilReset) {
  const auto editor = opened("");
  paste(*editor);
  EXPECT_EQ(editor->line(), "The import also set World size to 7.9.");
  type(*editor, {"fog=red", "lesson=ring", "lesson=none"});
  const Settings pasted = editor->settings();
  for (const SceneInfo& scene : scenes()) {
    editor->typeValue(Key::Scene, scene.choice.name);
    const Settings& now = editor->settings();
    EXPECT_TRUE(now.fog == pasted.fog && !now.fogFollowsLight) << scene.choice.name;
    if (now.scene == Scene::Own) {
      EXPECT_EQ(now.scale, 1);
      continue;
    }
    // Exp² is at one half where density times distance is 0.83.
    EXPECT_NEAR(now.fog.density * (scene.near + scene.far) / 2 * now.scale, 0.83, 0.04);
  }
  editor->apply(Reset{});
  type(*editor, {"scene=valley"});
  EXPECT_EQ(editor->settings().fog.density, 0.0024F);
  EXPECT_EQ(editor->settings().scale, 1);
}

TEST(ImportedFog, StaysBehindAfterUndoOrANewAddress) {
  for (const bool undoes : {true, false}) {
    const auto editor = opened("");
    paste(*editor);
    if (undoes) editor->undo();
    if (!undoes) editor->openLink("far=7", Unnamed::Reset);
    type(*editor, {"scene=valley"});
    EXPECT_EQ(editor->settings().fog.density, 0.0024F);
  }
}

TEST(ImportedFog, LeavesTheFogThatWasTunedInAnotherScene) {
  const auto editor = opened("");
  type(*editor, {"scene=ring", "far=9", "scene=row"});
  paste(*editor);
  type(*editor, {"scene=ring", "scene=row"});
  editor->apply(Reset{});
  type(*editor, {"scene=ring"});
  EXPECT_EQ(editor->settings().fog.far, 9);
}

TEST(Edits, AScenesFogIsRecalledFromBeforeAReload) {
  const auto first = opened("");
  type(*first, {"far=7", "scene=ring"});
  const auto second = opened(writeLink(first->settings()));
  second->recall(first->memory());
  type(*second, {"scene=row"});
  EXPECT_EQ(writeLink(second->settings()), "v=1&far=7");
}

TEST(Lessons, CloseToWhatIsRecalledFromBeforeAReload) {
  const auto first = opened("");
  paste(*first);
  const Settings pasted = first->settings();
  first->hasOwnImage = true;
  type(*first, {"texture=own", "lesson=ring", "texture=auto"});
  const auto second = opened(writeLink(first->settings()));
  second->recall(first->memory());
  type(*second, {"lesson=none"});
  EXPECT_EQ(writeLink(second->settings()), writeLink(pasted)) << "without the image, which is gone";
  type(*second, {"scene=valley"});
  EXPECT_EQ(second->settings().fog.density, 0.015F);
}

TEST(Edits, ANumberThatTheCurveDoesNotReadBringsOneThatDoes) {
  EXPECT_EQ(afterEdits("", {"density=0.2"}).fog.curve, Curve::Exp2);
  EXPECT_EQ(afterEdits("curve=exp", {"far=9"}).fog.curve, Curve::Smoothstep);
  EXPECT_EQ(afterEdits("curve=exp", {"density=0.2"}).fog.curve, Curve::Exp);
  EXPECT_EQ(afterEdits("curve=exp&engine=babylon", {"near=2"}).fog.curve, Curve::Linear);
}

TEST(Edits, WindowDepthKeepsTheFogWhereItWas) {
  const char* link = "near=2&far=10&clip-near=1&clip-far=40";
  const Fog drawn = paneFog(afterEdits(link, {"metric=fragcoord"}), 0);
  EXPECT_NEAR(drawn.near, 40.0 / 39 * (1 - 1.0 / 2), 1e-5);
  EXPECT_NEAR(drawn.far, 40.0 / 39 * (1 - 1.0 / 10), 1e-5);
  const Fog back = afterEdits(link, {"metric=fragcoord", "far=0.8", "metric=distance"}).fog;
  EXPECT_NEAR(back.far, 1 / (1 - 0.8 * 39 / 40), 0.01);
  EXPECT_EQ(back.near, 2);
}

TEST(Edits, WindowDepthsNumbersReachNoOtherMetric) {
  EXPECT_EQ(
      paneFog(afterEdits("", {"metric=fragcoord", "scene=valley", "curve=height"}), 0).density,
      0.0024F);
  EXPECT_EQ(paneFog(afterEdits("curve=height&metric=fragcoord", {"scene=valley"}), 0).density,
            0.0024F);
  EXPECT_NEAR(paneFog(afterEdits("", {"compare=1", "right-metric=fragcoord"}), 1).far,
              2000 / 1999.9 * (1 - 0.1 / 13), 1e-5);
  EXPECT_EQ(paneFog(afterEdits("", {"compare=1", "metric=fragcoord"}), 1).far, 13);
  EXPECT_EQ(paneFog(afterEdits("engine=three&metric=fragcoord", {"compare=1"}), 0).far, 13);
}

TEST(Edits, CompareAlwaysStartsWithADifference) {
  const Settings again = afterEdits("", {"compare=1", "compare=0", "metric=distance", "compare=1"});
  EXPECT_EQ(writeLink(again), "v=1&metric=distance&compare=1&right-metric=depth");
  const Settings layer = afterEdits("", {"compare=1", "compare=0", "curve=height", "compare=1"});
  EXPECT_EQ(paneFog(layer, 1).curve, Curve::Exp);
}

TEST(Edits, CompareLeavesTheLeftSideAloneAndKeepsAChosenRightSide) {
  EXPECT_EQ(writeLink(afterEdits("", {"metric=distance", "compare=1", "split=0.3", "compare=0"})),
            "v=1&metric=distance&split=0.3");
  EXPECT_EQ(writeLink(afterEdits("", {"compare=1", "metric=distance"})),
            "v=1&metric=distance&compare=1&right-metric=depth");
  EXPECT_EQ(writeLink(afterEdits("", {"compare=1", "right-mix=linear", "compare=0", "compare=1"})),
            "v=1&compare=1&right-metric=distance&right-mix=linear");
}

TEST(Edits, PickingASceneShowsItsPoint) {
  EXPECT_EQ(afterEdits("lesson=mix", {"scene=ring"}).fog.curve, Curve::Smoothstep);
  EXPECT_FALSE(afterEdits("lesson=mix", {"scene=ring"}).lesson);
  EXPECT_EQ(afterEdits("far=7", {"scene=row"}).fog.far, 7) << "it is picked already";
  const Settings valley = afterEdits("", {"scene=valley", "metric=fragcoord"});
  EXPECT_GT(paneFog(valley, 0).near, 1 - 0.1 / 200) << "the lake stays clear";
}

TEST(Edits, ASceneKeepsWhatWasLeftThereButNotItsMetric) {
  const Settings back = afterEdits(
      "", {"scene=valley", "density=0.004", "scene=row", "metric=distance", "scene=valley"});
  EXPECT_EQ(back.fog.density, 0.004F);
  EXPECT_EQ(back.fog.metric, Metric::Distance);
  EXPECT_EQ(afterEdits("far=7", {"lesson=depth", "scene=ring", "scene=row"}).fog.far, 7);
}

TEST(Edits, APreviewGivesTheComparisonBack) {
  const Settings previewing = afterEdits("lesson=engines", {"right-fit=three"});
  EXPECT_EQ(paneCount(previewing), 2);
  EXPECT_TRUE(afterEdits("lesson=engines", {"right-fit=three", "right-fit=none"}) ==
              afterEdits("lesson=engines", {}));
  EXPECT_TRUE(afterEdits("", {"right-fit=three", "right-fit=none"}) == Settings{});
}

TEST(Edits, BackOutsideTheLessonsKeepsTheFog) {
  const auto editor = opened("near=3");
  editor->apply(StepLesson{-1});
  EXPECT_EQ(writeLink(editor->settings()), "v=1&near=3");
}

TEST(Edits, VisibilityWithoutAnExponentialCurveCountsAsExp) {
  EXPECT_NEAR(afterEdits("curve=off&visibility=50", {}).fog.density, std::log(20) / 50, 1e-5);
}

TEST(Framing, FollowsTheScreenUntilTheVisitorOrALinkSetsTheView) {
  const auto fovAfterTurning = [](std::string_view link, TypedPairs pairs) {
    const auto editor = opened(link, 3);
    type(*editor, pairs);
    editor->reshape({0.9F, 0.9F});
    return editor->settings().fov;
  };
  for (const float fov :
       {fovAfterTurning("", {"scene=ring"}), fovAfterTurning("lesson=ring", {})}) {
    EXPECT_GT(0.9 * std::tan(glm::radians(fov / 2)), 1) << "45 degrees each way";
  }
  EXPECT_EQ(fovAfterTurning("", {"scene=ring", "fov=50"}), 50);
  EXPECT_EQ(fovAfterTurning("lesson=ring&fov=50", {}), 50);
  EXPECT_EQ(fovAfterTurning("v=1&scene=ring", {}), 60);
  EXPECT_EQ(fovAfterTurning("lesson=ring&ui=0", {}), 60);
}

TEST(Undo, TakesADragAsOneStepAndLeavesPassingTimeAlone) {
  const auto editor = opened("");
  for (const double far : {12, 11, 10}) editor->apply(SetValue{Key::Far, far}, 1);
  editor->passTime(5);
  editor->undo();
  EXPECT_EQ(writeLink(editor->settings()), "v=1&time=5");
  EXPECT_FALSE(editor->canUndo());
  editor->redo();
  EXPECT_EQ(writeLink(editor->settings()), "v=1&far=10&time=5");
  editor->undo();
  editor->apply(SetValue{Key::Near, 2});
  EXPECT_FALSE(editor->canRedo());
}

TEST(Undo, KeepsTheLastTwoHundredSteps) {
  const auto editor = opened("");
  for (int far = 101; far <= 550; ++far) editor->apply(SetValue{Key::Far, far * 1.0});
  while (editor->canUndo()) editor->undo();
  EXPECT_EQ(editor->settings().fog.far, 350);
}

TEST(EditProperties, UndoingEverythingGivesTheFirstSettingsAndRedoingTheLast) {
  Random random(6);
  for (int run = 0; run < 30; ++run) {
    const auto editor = opened(run % 2 == 0 ? "near=2&time=3" : "lesson=fragcoord", 0.8F);
    const Settings first = editor->settings();
    for (int i = 0; i < 150; ++i) {
      editor->apply(randomEdit(editor->settings(), random), random.below(3));
    }
    const Settings last = editor->settings();
    while (editor->canUndo()) editor->undo();
    ASSERT_TRUE(editor->settings() == first) << writeLink(editor->settings());
    while (editor->canRedo()) editor->redo();
    ASSERT_TRUE(editor->settings() == last) << writeLink(editor->settings());
  }
}

TEST(EditProperties, AnySwitchOnAndOffAgainRestoresEveryKey) {
  Random random(7);
  const auto editor = opened("", 0.8F);
  for (int i = 0; i < 6000; ++i) {
    if (i % 100 == 0) paste(*editor);
    editor->apply(randomEdit(editor->settings(), random));
    // As the panel shows them: under an engine's own fog, a link may hold values that it lacks.
    const Settings before = asDrawn(editor->settings());
    const SetValue away = randomSetValue(before, random);
    const Setting& row = setting(away.key);
    if (row.kind != Kind::Choice && row.kind != Kind::Toggle) continue;
    // Leaving a lesson, or picking it again, is meant to drop what was tried in it.
    const bool leavesLesson =
        away.key == Key::Scene ||
        (away.key == Key::Lesson && (away.value == kUnset || away.value == row.field.get(before)));
    if (before.lesson && leavesLesson) continue;
    editor->apply(away);
    editor->apply(SetValue{away.key, row.field.get(before)});
    // A fit takes the comparison over, and Compare never comes back on without a difference.
    const bool mayMoveSides =
        away.key == Key::RightFit || (away.key == Key::Compare && before.compare);
    for (const Setting& other : settingsTable()) {
      const bool isSide = other.section == Section::Compare || other.id == Key::RightFit;
      if (mayMoveSides && isSide && other.kind != Kind::Number) continue;
      ASSERT_EQ(other.field.get(asDrawn(editor->settings())), other.field.get(before))
          << other.key << " after " << row.key << " in " << writeLink(before);
    }
  }
}

TEST(EditProperties, AnyLessonsSwitchOnAndOffAgainRestoresEveryKey) {
  Random random(9);
  for (const LessonInfo& lesson : lessons()) {
    for (int run = 0; run < 30 && !std::empty(lesson.switches); ++run) {
      const auto editor = opened(std::string("lesson=") + lesson.choice.name, 0.8F);
      if (run % 3 == 0) type(*editor, {"metric=fragcoord"});
      for (int i = 0; i < 40; ++i) {
        const SetValue edit = randomSetValue(editor->settings(), random);
        if (edit.key != Key::Scene && edit.key != Key::Lesson) editor->apply(edit);
      }
      const FlipSwitch flip{random.below(lesson.switches.size())};
      if (isOn(std::data(lesson.switches)[flip.index], editor->settings())) editor->apply(flip);
      const std::string before = writeLink(editor->settings());
      editor->apply(flip);
      editor->apply(flip);
      ASSERT_EQ(writeLink(editor->settings()), before);
    }
  }
}

TEST(EditProperties, SettingOneKeyMovesNoOtherWithoutALine) {
  Random random(10);
  const auto editor = opened("");
  int lines = 0;
  for (int i = 0; i < 6000; ++i) {
    editor->apply(randomEdit(editor->settings(), random));
    Settings asked = editor->settings();
    const SetValue edit = randomSetValue(asked, random);
    // These stand for several keys: a scene, a lesson, the density, and the comparison that a
    // preview starts or that Compare puts away.
    if (edit.key == Key::Scene || edit.key == Key::Lesson || edit.key == Key::RightFit ||
        edit.key == Key::Visibility || (edit.key == Key::Compare && edit.value == 0)) {
      continue;
    }
    const Settings before = asked;
    setting(edit.key).field.set(asked, edit.value);
    followClipPlanes(asked, before);
    editor->apply(edit);
    if (editor->settings() == before) continue;
    asked.backgroundAs = editor->settings().backgroundAs;  // only how a link spells the colour
    const bool movesOthers = writeLink(editor->settings()) != writeLink(asked);
    // These also have lines about what the engine does to the fog.
    const bool picksCode = edit.key == Key::Engine || edit.key == Key::FogCode;
    if (picksCode && (!movesOthers || editor->settings().engine == Engine::None)) continue;
    ASSERT_EQ(!editor->line().empty(), movesOthers)
        << setting(edit.key).key << " in " << writeLink(before);
    lines += movesOthers ? 1 : 0;
  }
  EXPECT_GT(lines, 100);
}

TEST(EditProperties, TypingAValueAgreesWithSettingItByAWidget) {
  Random random(8);
  const auto panel = opened("");
  const auto form = opened("");
  for (int i = 0; i < 3000; ++i) {
    const SetValue edit = randomSetValue(panel->settings(), random);
    const Setting& row = setting(edit.key);
    const bool isUnset = row.unset != nullptr && edit.value == kUnset;
    const bool isNumber = !isUnset && (row.kind == Kind::Number || row.kind == Kind::Integer);
    Settings scratch;
    row.field.set(scratch, edit.value);
    std::ostringstream digits;
    digits.precision(17);
    digits << edit.value;
    panel->apply(edit);
    form->typeValue(edit.key, isNumber ? digits.str() : writeValue(row, scratch));
    ASSERT_TRUE(panel->settings() == form->settings()) << "after " << row.key;
  }
}

TEST(EditProperties, AnySequenceLeavesSettingsThatALinkCarries) {
  Random random(5);
  const auto editor = opened("");
  for (int i = 0; i < 4000; ++i) {
    if (i % 10 == 0) editor->reshape({random.scale(0.2F, 5), 1});
    editor->apply(randomEdit(editor->settings(), random));
    Settings settings = editor->settings();
    ASSERT_EQ(faultAfterLink(settings, "", Unnamed::Keep), "") << writeLink(settings);
    ASSERT_TRUE(settings == editor->settings()) << writeLink(settings);
  }
}

TEST(Sliders, PutTheKnobWhereThePointerWas) {
  for (const Setting& row : settingsTable()) {
    if (row.kind != Kind::Number) continue;
    for (const Scene scene : {Scene::Ring, Scene::Valley}) {
      for (const double position : {0.1, 0.5, 0.9, 1.0}) {
        Settings settings{.scene = scene, .fog{.curve = Curve::Exp, .near = 0, .far = 0}};
        row.field.set(settings, sliderValue(row, usualTrack(row, settings), position));
        EXPECT_NEAR(sliderPosition(trackFor(row, settings), row.field.get(settings)), position,
                    0.005)
            << row.key;
      }
    }
  }
}

TEST(Sliders, FollowAValueThatIsOffTheUsualTrack) {
  for (const char* link : {"far=600", "far=0.02&near=0", "density=50", "lift=-900", "zoom=0.06"}) {
    const Settings settings = afterEdits(link, {});
    const Setting& row = *readPairs(link).front().row;
    const double value = row.field.get(settings);
    for (const int direction : {1, -1}) {
      EXPECT_NEAR(nudgedValue(row, settings, direction), value, std::abs(value) * 0.06) << link;
      EXPECT_GT((nudgedValue(row, settings, direction) - value) * direction, 0) << link;
    }
  }
}

TEST(Lessons, QuoteTheirFunctionsAndHaveSwitchesThatFlipUnderAnyMetric) {
  for (const LessonInfo& lesson : lessons()) {
    for (const char* name : lesson.functions) {
      EXPECT_NE(definitionIn(quoteOf(lesson).code, name), "") << name;
    }
    for (std::size_t i = 0; i < 2 * lesson.switches.size(); ++i) {
      const LessonSwitch& one = std::data(lesson.switches)[i / 2];
      const auto editor = opened(std::string("lesson=") + lesson.choice.name);
      if (i % 2 == 1) type(*editor, {"metric=fragcoord"});
      const Settings before = editor->settings();
      editor->apply(FlipSwitch{i / 2});
      EXPECT_NE(isOn(one, editor->settings()), isOn(one, before)) << one.label;
      editor->apply(FlipSwitch{i / 2});
      EXPECT_TRUE(editor->settings().fog.far == before.fog.far) << one.label;
      EXPECT_TRUE(i % 2 == 1 || editor->settings() == before) << one.label;
    }
  }
}

}  // namespace
}  // namespace foglab
