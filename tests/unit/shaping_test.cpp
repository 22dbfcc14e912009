// What the settings make of start, ease, opacity and the hour.
#include <gtest/gtest.h>

#include "fog/curves.h"
#include "settings/editor.h"
#include "settings/panes.h"

namespace foglab {
namespace {

std::string hintAfter(Editor& editor, std::string_view link) {
  EXPECT_EQ(editor.openLink(link, Unnamed::Keep), Messages{}) << link;
  return editor.hint() != nullptr ? editor.hint() : "";
}

TEST(Hints, NameTheKeyThatWouldDoWhatWasMeantUntilItIsSet) {
  Editor editor;
  EXPECT_TRUE(hintAfter(editor, "curve=exp&near=5").ends_with("set start, under Details."));
  editor.apply(SetValue{Key::Start, 5});
  EXPECT_EQ(editor.hint(), nullptr);
  EXPECT_TRUE(hintAfter(editor, "curve=linear&exponent=2").ends_with("set ease, under Details."));
  EXPECT_TRUE(hintAfter(editor, "amount=0.8").ends_with("set opacity, under Details."));
  for (const char* link :
       {"curve=linear&near=5", "curve=power&exponent=3", "curve=off&near=5", "curve=exp&far=9"}) {
    EXPECT_EQ(hintAfter(editor, link), "") << link;
  }
  EXPECT_EQ(hintAfter(editor, writeFullLink({.fog{.curve = Curve::Exp}})), "");
  const Fog tuned{.curve = Curve::Height, .near = 4, .far = 90, .density = 0.01F};
  EXPECT_EQ(hintAfter(editor, writeLink({.fog = tuned})), "");
}

TEST(Start, StaysAtItsDepthUnderTheZBuffer) {
  Editor editor;
  editor.openLink("curve=exp&start=4&clip-near=2&clip-far=100", Unnamed::Reset);
  editor.apply(SetValue{Key::Metric, static_cast<double>(Metric::FragCoord)});
  EXPECT_NEAR(paneFog(editor.settings(), 0).start, 100.0 / 98 * (1 - 2.0 / 4), 1e-5);
  editor.apply(SetValue{Key::Metric, static_cast<double>(Metric::Depth)});
  EXPECT_EQ(paneFog(editor.settings(), 0).start, 4);
}

TEST(Visibility, CountsTheClearStart) {
  Settings settings;
  applyLink(settings, "curve=exp2&visibility=30&start=10");
  EXPECT_NEAR(fogAmount({settings.fog}, {30}), 0.95, 1e-4);
  EXPECT_NEAR(setting(Key::Visibility).field.get(settings), 30, 1e-3);
}

TEST(Evening, LightsTheFogOfASceneThatIsPickedButNotOfALink) {
  Editor editor;
  editor.openLink("scene=valley&hour=22", Unnamed::Reset);
  EXPECT_FALSE(editor.settings().fogFollowsLight);
  editor.typeValue(Key::Scene, "lanterns");
  EXPECT_TRUE(editor.settings().fogFollowsLight);
}

}  // namespace
}  // namespace foglab
