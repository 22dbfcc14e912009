#include "settings/link.h"

#include <gtest/gtest.h>

#include "link_invariants.h"
#include "random.h"
#include "settings/engine_pick.h"
#include "settings/panes.h"
#include "settings/window_depth.h"

namespace foglab {
namespace {

// For text that must give no message.
Settings read(std::string_view text, Settings settings = {}, Unnamed unnamed = Unnamed::Keep) {
  EXPECT_EQ(applyLink(settings, text, unnamed).messages, Messages{}) << text;
  return settings;
}

// `outcome` is the link afterwards, without its version.
void expectOutcome(const std::string& text, const std::string& outcome, const Messages& messages,
                   std::string_view before = "") {
  Settings settings = read(before);
  const LinkResult result = applyLink(settings, text);
  EXPECT_EQ(result.messages, messages) << text;
  EXPECT_EQ(writeLink(settings), outcome.empty() ? "v=1" : "v=1&" + outcome) << text;
}

void expectAllMean(const std::string& clean, std::initializer_list<const char*> forms) {
  for (const char* form : forms) expectOutcome(form, clean, {});
}

double randomValue(const Setting& row, Random& random) {
  if (row.unset != nullptr && random.below(3) == 0) return kUnset;
  if (row.kind == Kind::Choice) return static_cast<double>(random.below(row.choices.size()));
  if (row.kind == Kind::Colour) return static_cast<double>(random.below(1 << 24));
  const auto [low, high] = row.limits;
  const double even = std::uniform_real_distribution(low, high)(random.engine);
  if (row.kind != Kind::Number) return std::round(even);
  const std::array kinds{low, high, even, std::clamp(even * random.scale(1e-30F, 1), low, high)};
  return kinds[random.below(4)];
}

Settings randomSettings(Random& random) {
  Settings settings;
  for (const Setting& row : settingsTable()) {
    if (!row.derived && random.below(4) != 0) row.field.set(settings, randomValue(row, random));
  }
  const auto [near, far, density, start] = fogNumbers(settings);
  setFogNumbers(settings, {std::min(near, far), std::max(near, far), density, start});
  if (settings.clip.far <= settings.clip.near) settings.clip.far = 1e6F;
  dropLackedToneMap(settings);
  return settings;
}

// Saved links rely on these. Never change one: add a format version instead.
TEST(LinkFormat, KeepsTheDefaultsOfVersionOne) {
  const std::string all = writeFullLink(read("v=1")) + "&";
  std::istringstream defaults(
      "scene=row curve=smoothstep metric=depth stage=fragment amount=0.5 near=1.1 far=13 "
      "density=0.092 exponent=2 falloff=1 base=0 noise=0 shadows=0 fog=cce6ff background=fog "
      "mix=srgb dither=0 engine=none fov=60 clip-near=0.1 clip-far=2000 time=0 paused=0 "
      "count=10000 cull=1 view=shaded ui=1 lesson=none "
      "compare=0 split=0.5 right-metric=same right-curve=same right-stage=same right-mix=same "
      "right-engine=same third-curve=same third-engine=same fourth-curve=same fourth-engine=same "
      "hour=17 glow=0 anisotropy=0 sky=horizon fog-lit=0 seed=1 quality=medium yaw=0 pitch=0 "
      "zoom=1 lift=0 texture=auto surface=000000");
  for (std::string pair; defaults >> pair;) {
    EXPECT_NE(all.find("&" + pair + "&"), std::string::npos) << pair;
  }
}

TEST(LinkFormat, KeepsThePublishedNames) {
  const std::vector<std::pair<const char*, const char*>> names = {
      {"scene", "cube row ring stone quads valley field"},
      {"curve", "off constant linear smoothstep exp exp2 power height volumetric"},
      {"metric", "depth distance fragcoord"},
      {"stage", "fragment vertex"},
      {"mix", "srgb linear"},
      {"engine", "none three babylon babylon-pbr playcanvas"},
      {"view", "shaded amount"}};
  for (const auto& [key, values] : names) {
    std::istringstream list(values);
    for (std::string value; list >> value;) {
      EXPECT_EQ(writeValue(*findSetting(key), read(key + ("=" + value))), value);
    }
  }
}

TEST(LinkFormat, KeepsThePublishedLimits) {
  const std::vector<std::array<std::string, 3>> limits = {
      {"amount", "0", "1"},     {"near", "-100000", "100000"}, {"far", "0", "100000"},
      {"density", "0", "100"},  {"exponent", "0.1", "16"},     {"falloff", "0", "100"},
      {"noise", "0", "1"},      {"base", "-100000", "100000"}, {"fov", "1", "150"},
      {"count", "1", "1000000"}};
  for (const auto& [key, low, high] : limits) {
    Settings settings = read("near=0");
    applyLink(settings, key + "=-1e9");
    EXPECT_EQ(writeValue(*findSetting(key), settings), low) << key;
    applyLink(settings, key + "=1e9");
    EXPECT_EQ(writeValue(*findSetting(key), settings), high) << key;
  }
}

TEST(LinkFormat, ListsOnlyWhatDiffersInTheFewestDigits) {
  Settings settings;
  EXPECT_EQ(writeLink(settings), "v=1");
  settings.scene = Scene::Ring;
  settings.fog.far = 100000;
  settings.fog.density = 0.3F;
  settings.background = Colour{0x0000ff};
  settings.paused = true;
  EXPECT_EQ(writeLink(settings),
            "v=1&scene=ring&far=100000&density=0.3&background=0000ff&paused=1");
}

TEST(LinkForms, Pairs) {
  expectAllMean(
      "scene=ring&near=2",
      {"scene=ring&near=2", "near=2&scene=ring", "SCENE=Ring&Near=2", " scene = ring & near = 2 ",
       "scene%20=%20ring&near=+2+", "scene=ring&amp;near=2", "scene=ring&AMP;amp;near=2",
       "&&scene=ring&&=&near=2&", "scene=ring&near=2\r\n", "scene=\u00a0ring&near=2",
       "\ufeffscene=ring&near=2\u200b", "near=abc&scene=cube&scene=ring&near=2"});
}

TEST(LinkForms, Addresses) {
  expectAllMean("near=2&fog=ffffff",
                {"#near=2&fog=fff", "?near=2&fog=fff", "\n?near=2&fog=fff", "?near=2#fog=#fff",
                 "?fog=#fff#near=2", "?near=5&fog=fff#near=2",
                 "https://example.org/lab/?near=2#fog=fff", "file:///a/index.html#near=2&fog=fff",
                 "example.org/lab/#near=2&fog=fff", "index.html?near=2&fog=fff"});
  expectAllMean("", {"", "#", "?#", "https://example.org/lab/"});
}

TEST(LinkForms, Colours) {
  expectAllMean("background=cce6ff",
                {"background=CCE6FF", "background=%23CCE6FF", "background=#cce6ff",
                 "background = #cce6ff", "background=0xcce6ff", "background=0XCCE6FF"});
  expectAllMean("fog=ffaa00", {"fog=#fa0", "fog=FA0"});
  expectOutcome("background=FOG", "", {}, "background=123456");
}

TEST(LinkForms, Numbers) {
  expectAllMean("near=0.5", {"near=.5", "near=5e-1", "near=5E-1", "near=0,5", "near=0%2C5",
                             "near=+0.50", "near=0.05e+1", "near=0,500"});
  expectAllMean("base=-2", {"base=-2.", "base=\u22122"});
  expectAllMean("", {"base=-0", "base=-1e-60"});
  expectAllMean("count=1000000", {"count=1e6", "count=1,000,000", "count=999999.7"});
  expectAllMean("seed=0", {"seed=0,250"});
}

TEST(LinkForms, Toggles) {
  expectAllMean("cull=0&dither=1", {"dither=true&cull=false", "dither=ON&cull=Off",
                                    "dither=yes&cull=no", "dither=1.0&cull=0"});
}

TEST(LinkMessages, AnUnreadableValueStaysAndTheRestApplies) {
  const std::string advice = ", so it stays as it was. It takes a number from -100000 to 100000.";
  for (const std::string value : {"abc", "nan", "inf", "-", "1e", "1.2.3", "0x10", "2 3", "5px"}) {
    expectOutcome("near=" + value + "&far=9", "near=3&far=9",
                  {("near: cannot read “" + value).append("”").append(advice)}, "near=3");
  }
  for (const char* text : {"near=", "near", "near=%20"}) {
    expectOutcome(text, "near=3", {"near: no value was given" + advice}, "near=3");
  }
}

TEST(LinkMessages, SayWhatEachKindTakes) {
  const std::string stays = ", so it stays as it was. It takes ";
  expectOutcome("metric=z", "",
                {"metric: cannot read “z”" + stays + "depth, distance or fragcoord."});
  expectOutcome("dither=0.5", "", {"dither: cannot read “0.5”" + stays + "0 or 1."});
  expectOutcome(
      "background=#ffff", "",
      {"background: cannot read “#ffff”" + stays + "fog or a hex colour such as cce6ff."});
  expectOutcome("count=x", "",
                {"count: cannot read “x”" + stays + "a whole number from 1 to 1000000."});
}

TEST(LinkMessages, AValuePastItsLimitsIsClamped) {
  expectOutcome("amount=7", "amount=1", {"amount: “7” is out of range, so it is set to 1."});
  expectOutcome("fov=-1e999", "fov=1", {"fov: “-1e999” is out of range, so it is set to 1."});
}

TEST(LinkMessages, ACommaThatMayGroupThousandsIsPointedOut) {
  expectOutcome(
      "far=10,000", "far=10",
      {"far: “10,000” is read as 10, with a decimal comma. Write thousands without one."});
  expectAllMean("near=0", {"near=0,000"});
}

TEST(LinkMessages, RangesArePutInOrder) {
  expectOutcome("far=2&near=5", "near=5&far=5",
                {"far: it cannot be less than near, so it is set to 5."});
  expectOutcome("near=5&far=5", "near=5&far=5", {});
  expectOutcome("clip-near=3&clip-far=3", "clip-near=3&clip-far=6",
                {"clip-far: it must be more than clip-near, so it is set to 6."});
}

TEST(LinkMessages, AnUnknownKeyIsNamedOnce) {
  expectOutcome("Mist=1&near=2&mist=2", "near=2", {"“mist” is not a setting, so it is ignored."});
}

TEST(LinkMessages, AnUnknownKeyIsPassedOverOnlyInTheQuery) {
  expectAllMean("near=2", {"?utm_source=x&near=2", "?utm_source=x#near=2", "?ref=#near=2",
                           "https://example.org/?fbclid=a&b#near=2"});
  expectOutcome("?utm_source=x#mist=1", "", {"“mist” is not a setting, so it is ignored."});
}

TEST(Link, GivesItsNumbersInWindowDepthWhereThatIsDrawn) {
  const Fog drawn = paneFog(read("near=0.7&far=0.9&metric=fragcoord&clip-near=1"), 0);
  EXPECT_EQ(std::pair(drawn.near, drawn.far), std::pair(0.7F, 0.9F));
  EXPECT_EQ(paneFog(read("metric=fragcoord"), 0).far, 13);
  EXPECT_EQ(paneFog(read("metric=fragcoord", read("near=0&far=0.9")), 0).far, 0.9F);
  EXPECT_EQ(paneFog(read("metric=fragcoord&far=9&engine=three"), 0).far, 9);
}

TEST(LinkMessages, QuoteOnlyShortPrintableText) {
  const auto expectShownAs = [](const std::string& key, const std::string& shown) {
    expectOutcome(key + "=1", "", {"“" + shown + "” is not a setting, so it is ignored."});
  };
  expectShownAs("%E9%9C%A7🌫", "霧🌫");
  expectShownAs("a%00%0Ab%7F", "a??b?");
  expectShownAs("d%E9j%E0", "d?j?");                          // Latin-1
  expectShownAs("%C0%80%ED%A0%80%F4%90%80%80", "?????????");  // overlong, surrogate, too high
  expectShownAs(std::string(39, 'a') + "霧", std::string(39, 'a') + "…");
}

TEST(LinkMessages, AnotherVersionIsReadAsFarAsItGoes) {
  expectOutcome("v=2&near=2", "near=2",
                {"v: this link is of a newer version, “2”. It is read as far as this page "
                 "understands it."});
  expectOutcome("v=x&near=2", "near=2", {"v: cannot read “x”, so the link is read as version 1."});
}

TEST(LinkMessages, TooLongALinkChangesNothing) {
  std::string text = "near=2";
  text.resize(8192, '&');
  expectOutcome("#" + text, "near=2", {});

  Settings settings = read("far=9");
  const LinkResult result = applyLink(settings, text + "&", Unnamed::Reset);
  EXPECT_EQ(result.messages,
            Messages{"This link is too long (over 8,192 characters), so it was not opened."});
  EXPECT_EQ(writeLink(settings), "v=1&far=9");
}

TEST(Link, KeepsOrResetsWhatItDoesNotName) {
  EXPECT_EQ(writeLink(read("near=2", read("far=9"))), "v=1&near=2&far=9");
  Settings settings = read("far=9&fov=30");
  applyLink(settings, "near=2&fov=abc", Unnamed::Reset);
  EXPECT_EQ(writeLink(settings), "v=1&near=2&fov=30");
}

TEST(Link, VisibilitySetsTheDensity) {
  // 5% is left where density × distance = ln 20.
  EXPECT_NEAR(read("visibility=10&curve=exp").fog.density, 0.29957, 1e-4);
  // It goes by the curve as drawn, which depends on keys further down the table.
  EXPECT_EQ(read("curve=exp&engine=three&visibility=10"),
            read("visibility=10", read("curve=exp&engine=three")));
}

TEST(LinkLessons, SetTheSceneUpUnlessThereIsAVersion) {
  expectOutcome("far=6&lesson=ring", "scene=ring&near=3.5&far=6&density=0.21&lesson=ring", {},
                "fog=000000");
  expectOutcome("v=1&lesson=ring", "fog=000000&lesson=ring", {}, "fog=000000");
  expectOutcome("lesson=none", "fog=000000", {}, "fog=000000");
}

TEST(LinkLessons, LeaveTheVisitorsOwnChoices) {
  expectOutcome("lesson=depth", "paused=1&texture=own&lesson=depth&ui=0", {},
                "paused=1&texture=own&ui=0");
}

TEST(LinkLessons, KeepThePublishedPictures) {
  const std::vector<std::pair<std::string, const char*>> published = {
      {"mix", "scene=cube&curve=constant&amount=0.5"},
      {"depth", "scene=row&near=1.1&far=13"},
      {"background", "scene=row&background=e0242c"},
      {"ring", "scene=ring&near=3.5&far=5.3&density=0.21"},
      {"distance", "scene=ring&metric=distance&near=3.5&far=5.3&density=0.21"},
      {"exp2", "scene=row&curve=exp2&metric=distance&density=0.092"},
      {"fragcoord", "scene=row&metric=fragcoord&near=0.7&far=0.9&clip-near=1&clip-far=40"},
      {"curves",
       "scene=field&curve=linear&near=0&far=26&density=0.045&clip-far=26&compare=1&right-curve="
       "smoothstep&third-curve=exp&fourth-curve=exp2"},
      {"vertex",
       "scene=stone&curve=linear&metric=distance&stage=vertex&near=0&far=20&fog=808080&fov=12"},
      {"quads", "scene=quads&curve=linear&metric=distance&near=10&far=20&fov=24"},
      {"sky",
       "scene=valley&curve=exp2&metric=distance&density=0.0042&fog=dde4ea&sky=clear&hour=14&fov="
       "45"},
      {"night", "scene=valley&curve=exp2&metric=distance&density=0.0022&hour=22&fov=45"},
      {"particles",
       "scene=lanterns&curve=exp2&metric=distance&density=0.034&hour=19&fog-lit=1&sprite-fog="
       "surface&fov=50"},
      {"colour",
       "scene=floor&curve=linear&metric=distance&near=2&far=30&fog=a4b2d4&compare=1&right-mix="
       "linear&view=coarse&yaw=180&zoom=20&lift=4&pitch=-8"},
      {"engines",
       "scene=row&curve=linear&near=0&far=10&engine=three&compare=1&right-engine=babylon&third-"
       "engine=babylon-pbr&fourth-engine=playcanvas"},
      {"tonemap",
       "scene=row&engine=babylon&curve=linear&near=1.1&far=13&tonemap=aces&background=cce6ff"},
      {"height",
       "scene=valley&curve=height&density=0.005&falloff=0.034&base=36&fog=dceaff&glow=0.6&hour=17."
       "4&lift=56&pitch=-7&fov=45"},
      {"sun",
       "scene=valley&curve=height&density=0.0024&falloff=0.011&base=30&fog=c4d4ff&fog-lit=1&glow=1&"
       "hour=17.72&fov=42"},
      {"shafts",
       "scene=valley&curve=volumetric&density=0.014&falloff=0.04&base=10&noise=0.5&shadows=1&"
       "anisotropy=0.42&fog=5070a8&fog-lit=1&glow=1&hour=17.62&zoom=2.4&lift=-21&fov=42"},
      {"culling", "scene=field&count=1000000&metric=distance&near=4&far=48&density=0.045"},
  };
  for (const auto& [name, link] : published) {
    EXPECT_EQ(read("lesson=" + name), read("v=1&lesson=" + name, read(link))) << name;
  }
}

TEST(LinkLessons, AreValidAndStartAtOneEndOfEachSwitch) {
  for (const LessonInfo& lesson : lessons()) {
    Settings start = read(std::string("lesson=") + lesson.choice.name);
    EXPECT_EQ(faultAfterLink(start, "", Unnamed::Keep), "") << lesson.choice.name;
    for (const LessonSwitch& toggle : lesson.switches) {
      Settings on = start;
      Settings off = start;
      for (const Flip& flip : toggle.flips) {
        const Setting& row = setting(flip.key);
        EXPECT_TRUE(isWithinLimits(row, flip.on) && isWithinLimits(row, flip.off)) << toggle.label;
        row.field.set(on, flip.on);
        row.field.set(off, flip.off);
      }
      EXPECT_NE(on == start, off == start) << toggle.label;
    }
  }
}

TEST(LinkProperties, AnySettingsSurviveARoundTrip) {
  Random random(1);
  for (int i = 0; i < 300; ++i) {
    const Settings settings = randomSettings(random);
    const std::string link = writeLink(settings);
    ASSERT_TRUE(haveSameValues(read(link, randomSettings(random), Unnamed::Reset), settings))
        << link;
    ASSERT_TRUE(haveSameValues(read(writeFullLink(settings), randomSettings(random)), settings))
        << link;
    // Nothing that a browser or a chat program would escape, or read as a space.
    ASSERT_EQ(link.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789=&.-"), link.npos)
        << link;
  }
}

TEST(LinkProperties, AnyTextLeavesValidSettings) {
  const std::vector<const char*> scraps = {"0",   "1",   "-1", "1e999", "1e-45", "99999", "0.001",
                                           "nan", "#",   "%",  "%00",   "=",     "&amp;", ",",
                                           " ",   "fff", "on", "v=",    "é",     "://",   "?"};
  Random random(2);
  Settings settings;
  for (int i = 0; i < 1000; ++i) {
    std::string text;
    for (std::size_t pairs = random.below(10); pairs > 0; --pairs) {
      const Setting& row = settingsTable()[random.below(settingsTable().size())];
      text.append("&").append(row.key).append("=");
      if (random.below(2) == 0) text += writeValue(row, randomSettings(random));
      while (random.below(2) == 0) text += scraps[random.below(std::size(scraps))];
      if (random.below(8) == 0) {
        text[random.below(text.size())] = static_cast<char>(random.below(256));
      }
    }
    ASSERT_EQ(faultAfterLink(settings, text, i % 16 == 0 ? Unnamed::Reset : Unnamed::Keep), "")
        << text;
  }
}

}  // namespace
}  // namespace foglab
