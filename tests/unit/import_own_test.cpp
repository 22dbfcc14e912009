#include <gtest/gtest.h>

#include "export_subjects.h"
#include "frame/describe.h"
#include "importing.h"
#include "text/source.h"

namespace foglab {
namespace {

std::vector<TargetInfo> ownTargets() {
  std::vector<TargetInfo> found(targets().begin(), targets().end());
  std::erase_if(found, [](const TargetInfo& it) { return it.kind == CodeKind::BuiltIn; });
  return found;
}

Import importedOwn(const std::string& text, Project project = {}) {
  return importFog(sourceOf(text), Engine::None, project);
}

std::string saidBy(const Import& result) {
  std::string said;
  for (const std::string& message : result.messages) said += message + "\n";
  return said;
}

std::string edited(std::string text, std::string_view from, std::string_view to) {
  EXPECT_TRUE(contains(text, from)) << from << " is not in\n" << text;
  for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

std::string hazeFor(const char* target) {
  const Fog fog{.curve = Curve::Exp, .colour = {0x336699}, .density = 0.25F};
  return exportFog(targetNamed(target), rowSubject(fog)).code;
}

// Anything that the lab can draw without an engine.
ExportSubject randomOwnSubject(Random& random, const TargetInfo& target) {
  const auto oneIn = [&](std::size_t count) { return random.below(count) == 0; };
  ExportSubject subject = randomSubject(random, static_cast<Curve>(random.below(curves().size())));
  Atmosphere& air = subject.atmosphere;
  air.fog.quirks = {};
  if (oneIn(3)) air.fog.glow = random.between(0.1F, 1);
  if (oneIn(4)) air.fog.stage = Stage::Vertex;
  air.toSun = glm::normalize(randomColour(random) - 0.4F);
  air.sunColour = toEightBits(randomColour(random));
  setColour(subject, toEightBits(air.colour));
  subject.dither = oneIn(3);
  subject.hasSky = oneIn(2);
  subject.skyIsFogged = subject.hasSky && !oneIn(3);
  subject.skyIsFull = subject.skyIsFogged && oneIn(2);
  if (subject.hasSky && oneIn(4)) air.fog.from = FogFrom::Sky;
  if (!subject.hasSky && oneIn(2)) {
    air.backgroundIsFog = false;
    air.background = toEightBits(glm::fract(air.colour + 0.3F));
  }
  const EngineInfo& engine = engineInfo(target.engine);
  if (engine.toneMappers.empty()) return subject;
  const ToneMapper& mapper = engine.toneMappers[random.below(engine.toneMappers.size())];
  subject.project = {engine.postLabel != nullptr && oneIn(2), mapper.id};
  if (mapper.curve != ToneCurve::None && oneIn(2)) subject.project.exposure = 1.25F;
  if (mapper.white > 0 && oneIn(2)) subject.project.white = 6;
  return subject;
}

// Less the numbers that its curve does not read.
Fog whatCounts(Fog fog) {
  const Fog unread;
  fog.colour = unread.colour;
  fog.start = startOf(fog);
  fog.ease = easeOf(fog);
  if (!uses(fog, UsesAmount)) fog.amount = unread.amount;
  if (!uses(fog, UsesRange)) fog.near = fog.far = 0;
  if (!uses(fog, UsesDensity)) fog.density = 0;
  if (!uses(fog, UsesExponent)) fog.exponent = 0;
  if (!uses(fog, UsesHeight)) fog.falloff = fog.base = 0;
  if (!uses(fog, UsesMetric)) fog.metric = unread.metric;
  return fog;
}

ImportedSky skyDrawnBy(const TargetInfo& target, const ExportSubject& subject) {
  if (!subject.hasSky) return ImportedSky::None;
  const bool canFog = target.kind == CodeKind::DropIn || target.kind == CodeKind::OwnShader;
  if (!canFog || !subject.skyIsFogged || subject.atmosphere.fog.curve == Curve::Off) {
    return ImportedSky::Clear;
  }
  return subject.skyIsFull ? ImportedSky::Full : ImportedSky::Horizon;
}

void expectOwnFog(const std::string& text, const TargetInfo& target, const ExportSubject& subject,
                  const Atmosphere& drawn) {
  const Import result = importedOwn(text);
  ASSERT_TRUE(result.found) << saidBy(result) << text;
  ASSERT_EQ(result.messages.size(), 1U) << saidBy(result) << text;
  const ImportedFog& found = *result.found;
  Fog wanted = drawn.fog;
  if (wanted.from == FogFrom::Sky) wanted.glow = found.fog.glow;  // which it never shows
  EXPECT_TRUE(whatCounts(found.fog) == whatCounts(wanted)) << saidBy(result) << text;
  EXPECT_EQ(found.fog.colour, toColour(drawn.colour));
  EXPECT_EQ(found.dither, subject.dither);
  EXPECT_EQ(found.sky, skyDrawnBy(target, subject));
  EXPECT_EQ(found.background.has_value(), !drawn.backgroundIsFog);
  EXPECT_EQ(found.background.value_or(toColour(clearColourOf(drawn))),
            toColour(clearColourOf(drawn)));
  EXPECT_EQ(found.clipNear.value_or(drawn.clip.near), drawn.clip.near);
  EXPECT_EQ(found.clipFar.value_or(drawn.clip.far), drawn.clip.far);
  EXPECT_EQ(found.clipNear.has_value(), whatCounts(wanted).metric == Metric::FragCoord);
  ASSERT_EQ(found.toSun.has_value(), wanted.glow > 0);
  if (found.toSun) {
    EXPECT_LT(glm::distance(*found.toSun, drawn.toSun), 1e-4F);
    EXPECT_EQ(found.sunColour, toColour(drawn.sunColour));
  }
  if (target.kind != CodeKind::DropIn) {
    EXPECT_EQ(found.engine, Engine::None);
    EXPECT_EQ(found.project.tonemap == ToneMap::Aces, subject.project.tonemap == ToneMap::Aces);
    return;
  }
  Project project = subject.project;
  project.code = FogCode::DropIn;
  project.post |= target.needsPost;
  EXPECT_EQ(found.engine, target.engine);
  EXPECT_TRUE(found.project == project) << text.substr(0, 200);
}

// As an editor, a formatter or a forum might leave it.
std::string savedOtherwise(const std::string& code, const TargetInfo& target, std::size_t way) {
  if (way == 1) return "\ufeff" + edited(code, "\n", "\r\n");
  if (way == 2) return "It's in src/*.js, and \"wrong:\n\n```js\n" + code + "```\nWhy?";
  if (way == 3) {
    const std::string other = "const color = 'red', near = 5;\nscene.fog = new THREE.Fog(0);\n";
    return other + std::string(50000, '\n') + other + code + other;
  }
  if (way != 4 || !std::string_view(target.fileName).ends_with(".js")) return code;
  const std::string spread = edited(edited(code, "Amount(", "Amount(\n\t"), "'", "\"");
  return edited(edited(spread, ");\n", ",\n)\n"), " = ", " =\n    ");
}

TEST(ImportOwn, EveryExportIsReadAsTheFogThatItDraws) {
  Random random(20);
  for (const TargetInfo& target : ownTargets()) {
    for (std::size_t i = 0; i < 60 && !HasFailure(); ++i) {
      SCOPED_TRACE(testing::Message() << target.choice.name << " " << i);
      const ExportSubject subject = randomOwnSubject(random, target);
      const Export written = exportFog(target.id, subject);
      expectOwnFog(savedOtherwise(written.code, target, i % 5), target, subject, written.fitted);
    }
  }
}

std::string codeOfPage(const Settings& settings, const TargetInfo& target) {
  static const auto world = std::make_unique<World>();
  return exportFog(target.id, exportSubject(describeFrame(settings, {0, 0, 640, 360}, *world)))
      .code;
}

TEST(ImportOwn, ThePageExportsWhatItImported) {
  for (const char* link : {
           "curve=linear&near=2&far=9&ease=2&opacity=0.7&fog=336699&background=802040&dither=1",
           "curve=height&density=0.3&falloff=2&base=-1&start=1.5&mix=linear&background=802040",
           "curve=power&exponent=3&density=0.2&metric=distance&glow=0.5&hour=8",
           "curve=exp2&metric=fragcoord&clip-near=0.5&clip-far=50&stage=vertex",
           "curve=constant&amount=0.3",
           "curve=off",
           "scene=valley&far=900&glow=0.4&hour=18.5&sky=full&clip-far=3000",
           "scene=valley&curve=height&density=0.004&falloff=0.02&base=20",
           "scene=valley&far=900&sky=clear",
           "curve=exp&tonemap=aces&exposure=1.5&post=1&background=802040",
       }) {
    for (const TargetInfo& target : ownTargets()) {
      SCOPED_TRACE(testing::Message() << target.choice.name << " " << link);
      const bool isDropIn = target.kind == CodeKind::DropIn;
      Settings settings;
      applyLink(settings, link);
      if (isDropIn) settings.engine = target.engine;
      if (isDropIn) settings.project.code = FogCode::DropIn;
      // These two do not fog a sky, so that is how they come back.
      if (!isDropIn && target.kind != CodeKind::OwnShader) settings.sky = Sky::Clear;
      const std::string code = codeOfPage(settings, target);
      const Imported result = imported(code);
      const std::string again = codeOfPage(result.settings, target);
      const auto at = std::mismatch(code.begin(), code.end(), again.begin(), again.end()).first;
      const std::size_t line = code.rfind('\n', at - code.begin()) + 1;
      EXPECT_EQ(again.substr(line, 100), code.substr(line, 100)) << result.said;
    }
  }
}

TEST(ImportOwn, TheFirstReleasesShadersHaveTheirNumbersInPlace) {
  expectImport(
      R"(// Clear the background to #802040.
float fogAmount(vec3 viewPosition) {
  const float fogDensity = 0.3;
  float d = depthOf(viewPosition);
  d = pastStart(d, 1.5);
  float F = exp2Fog(d, fogDensity);
  return 0.8 * F;
}
vec3 applyFog(vec3 colour, vec3 viewPosition) {
  float F = fogAmount(viewPosition);
  vec3 fogColour = vec3(0.20000, 0.40000, 0.60000);
  return mixFogLinear(colour, fogColour, F);
}
vec4 fogPremultiplied(vec4 sprite, vec3 fogColour, float F) { return sprite; })",
      "curve=exp2&density=0.3&start=1.5&opacity=0.8&mix=linear&fog=336699&background=802040");
  expectImport(
      R"(const fogAmount = Fn(([viewPosition]) => {
  const fogNear = float(2.0);
  const fogFar = float(9.0);
  const d = max(distanceOf(viewPosition), 0.0).toVar();
  const F = linearFog(d, fogNear, fogFar).toVar();
  F.assign(easeFog(F, 2.0));
  return mul(0.7, F);
}, { viewPosition: 'vec3', return: 'float' });
const fogged = Fn(([colour, F, worldRay, pixel]) => {
  const fogColour = vec3(0.20000, 0.40000, 0.60000).toVar();
  return mixFog(colour, fogColour, F);
});
scene.fogNode = Fn(() => {
  const F = fogAmount(positionView).toVarying().toVar();
  return vec4(select(F.greaterThan(0), light, output.rgb), output.a);
})();
scene.backgroundNode = null;
scene.getObjectByName('Fog Lab backdrop')?.removeFromParent();
scene.background = new THREE.Color(0x336699);)",
      "curve=linear&near=2&far=9&ease=2&opacity=0.7&metric=distance&stage=vertex&fog=336699");
}

TEST(ImportOwn, WithoutItsOpeningCommentsTheProjectStaysTheVisitors) {
  const Project visitors{.tonemap = ToneMap::Reinhard, .exposure = 2};
  for (const TargetInfo& target : ownTargets()) {
    std::string code = hazeFor(target.choice.name);
    while (code.starts_with("//") || code.starts_with("# ")) code.erase(0, code.find('\n') + 1);
    const Import result = importedOwn(code, visitors);
    ASSERT_TRUE(result.found) << target.choice.name;
    EXPECT_EQ(result.found->fog.density, 0.25F);
    EXPECT_EQ(result.found->engine, target.kind == CodeKind::DropIn ? target.engine : Engine::None);
    EXPECT_EQ(result.found->project.tonemap, ToneMap::Reinhard);
    EXPECT_EQ(result.found->project.post, target.needsPost);
  }
}

TEST(ImportOwn, NumbersAndColoursEditedByHand) {
  struct Edit {
    const char* target;
    const char* from;
    const char* to;
    float density;
    std::uint32_t colour = 0x336699;
  };
  for (const Edit& edit : std::initializer_list<Edit>{
           {"three-drop-in", "density: 0.25,", "// density: 0.25,\n'density': .5 /* 2 */", 0.5F},
           {"three-drop-in", "'#336699'", "0xFF8000", 0.25F, 0xff8000},
           {"three-tsl-drop-in", "'#336699'", "\"Tomato\"", 0.25F, 0xff6347},
           {"babylon-drop-in", "0.25", "5e-2", 0.05F},
           {"playcanvas-drop-in", "const SETTINGS =", "export const SETTINGS: Fog =", 0.25F},
           {"godot-drop-in", "@export var density := 0.25",
            "@export_range(0, 4) var density: float = 2 # var density := 3", 2},
           {"godot-drop-in", "Color(\"#336699\")", "Color(1, 0.2, 0, 1)", 0.25F, 0xff3300},
           {"unity-drop-in", "0.25", "0.125f", 0.125F},
           {"glsl", "vec3(0.20000, 0.40000, 0.60000)", "vec3(0.2)", 0.25F, 0x333333},
           {"hlsl", "(d, lab_density)", "(d, 0.75)", 0.75F},
           {"wgsl", "lab_density = 0.25", "lab_density: f32 = 1.5", 1.5F},
           {"three-exact", "lab_density = 0.25", "lab_density = 0.5", 0.5F},
           {"three-tsl", "uniform(0.25)", "uniform(0.5)", 0.5F},
       }) {
    const Import result = importedOwn(edited(hazeFor(edit.target), edit.from, edit.to));
    ASSERT_EQ(result.messages.size(), 1U) << edit.to << saidBy(result);
    ASSERT_TRUE(result.found) << edit.to;
    EXPECT_EQ(result.found->fog.density, edit.density) << edit.to;
    EXPECT_EQ(result.found->fog.colour.hex, edit.colour) << edit.to;
  }
}

TEST(ImportOwn, WhatIsNotReadIsQuotedWithItsLine) {
  struct Edit {
    const char* target;
    const char* from;
    const char* to;
    const char* quoted;
  };
  const char* end = "return { set, remove };\n}\n";
  for (const Edit& edit : std::initializer_list<Edit>{
           {"three-drop-in", "0.25", "thick()", "density: thick()"},
           {"three-drop-in", "0.25,", "0.25, ...mine,", "...mine"},
           {"three-drop-in", "0.25,", "0.25, opacity: 0.5,", "opacity: 0.5"},
           {"three-drop-in", "0.25,", "0.25, density: 2,", "density: 0.25"},
           {"three-drop-in", end, "}\nconst mist = addFog(scene);\nmist.set({ density: 2 });",
            "mist.set({ density: 2 })"},
           {"babylon-drop-in", end, "}\naddFog(scene).set(mine)", "addFog(scene).set(mine)"},
           {"playcanvas-drop-in", end, "}\nSETTINGS.density *= 2;", "SETTINGS.density *= 2"},
           {"godot-drop-in", "Color(\"#336699\")", "Color.GREEN", "var color := Color.GREEN"},
           {"godot-drop-in", "\tadd_child(", "\tdensity = 2.0\n\tadd_child(", "density = 2.0"},
           {"glsl", "(d, lab_density)", "(d, lab_density * wind)", "lab_density * wind"},
           {"glsl", "  return F;", "  F *= 0.5;\n  return F;", "F *= 0.5"},
           {"glsl", "  return F;", "  return F * 0.5 + 0.1;", "return F * 0.5 + 0.1"},
           {"glsl", "0.20000, 0.40000, 0.60000", "2.0", "lab_color = vec3(2.0)"},
           {"three-tsl", "scene.fogNode", "fog.density.value = 2;\nscene.fogNode",
            "fog.density.value = 2"},
       }) {
    const std::string code =
        std::string(20000, '\n') + edited(hazeFor(edit.target), edit.from, edit.to);
    const std::string lead = code.substr(0, code.find(edit.quoted));
    const auto line = std::count(lead.begin(), lead.end(), '\n') + 1;
    const std::string said = saidBy(importedOwn(edited(code, "\n", "\r\n")));
    EXPECT_TRUE(said.starts_with("Read ")) << said;
    EXPECT_TRUE(contains(said, join({"“", edit.quoted, "” on line ", std::to_string(line)})))
        << edit.quoted << " on line " << line << ": " << said;
  }
  const Import unread = importedOwn(edited(hazeFor("glsl"), "lab_density = 0.25", "lab_density"));
  EXPECT_FALSE(contains(unread.messages[0], "density")) << unread.messages[0];
  EXPECT_TRUE(contains(saidBy(unread), "Found no value for “lab_density”")) << saidBy(unread);
}

TEST(ImportOwn, AShaderOfAnEnginesPictureIsThatEnginesFog) {
  struct Picture {
    const char* engine;
    const char* readAs;
    FogCode code = FogCode::BuiltIn;
  };
  for (const char* target : {"glsl", "wgsl", "three-exact", "three-tsl"}) {
    for (const Picture& picture : {Picture{"babylon-pbr", "babylon-pbr"},
                                   {"playcanvas", "playcanvas"},
                                   {"unity", "playcanvas"},  // which draws the same
                                   {"unity-urp", "unity-urp"},
                                   {"babylon", "babylon", FogCode::DropIn}}) {
      const Fog fog{.curve = Curve::Exp, .mix = Mix::Linear};
      const DrawnFog drawn = asDrawnBy(engineNamed(picture.engine), fog, {.code = picture.code});
      const Import result = importedOwn(exportFog(targetNamed(target), drawnRowSubject(drawn)).code,
                                        {.tonemap = ToneMap::Aces});
      ASSERT_EQ(result.messages.size(), 1U) << saidBy(result);
      const ImportedFog& found = *result.found;
      EXPECT_EQ(found.engine, engineNamed(picture.readAs)) << target;
      EXPECT_TRUE(asDrawnBy(found.engine, found.fog, found.project) == drawn) << picture.engine;
    }
  }
  const DrawnFog noEngines{{.curve = Curve::Power}, {.transmittancePower = 3}};
  const Import result =
      importedOwn(exportFog(targetNamed("glsl"), drawnRowSubject(noEngines)).code);
  EXPECT_TRUE(contains(saidBy(result), "Left out its power of 1 - F")) << saidBy(result);
  EXPECT_STREQ(result.found->leftOut.data(), "power of 1 - F");
}

TEST(ImportOwn, RefusesWhatWouldBeAnotherFog) {
  expectNoImport(hazeFor("three-exact") + hazeFor("three-exact"), "two of the lab's exports");
  expectNoImport(edited(hazeFor("three-exact"), "lab_expFog(d,", "mine(d,"),
                 "mine(d, lab_density)");
  expectNoImport("float fogAmount(vec3 viewPosition) { return 0.5; }");
  expectNoImport("// " + edited(hazeFor("glsl"), "\n", "\n// "));
}

}  // namespace
}  // namespace foglab
