#include "export/export.h"

#include <gtest/gtest.h>

#include <regex>

#include "engines/engines.h"
#include "export_subjects.h"
#include "fit/fit.h"

namespace foglab {
namespace {

bool has(const std::string& text, std::string_view part) {
  return text.find(part) != std::string::npos;
}

std::vector<ExportTarget> allTargets() {
  std::vector<ExportTarget> all;
  for (std::size_t i = 0; i < targets().size(); ++i) all.push_back(static_cast<ExportTarget>(i));
  return all;
}

TEST(Export, KeepsTheNumbersWhereTheEngineHasThisFog) {
  const Export result = exportFog(targetNamed("three"), rowSubject({}));
  EXPECT_EQ(result.code,
            "// three.js (checked in r187), straight to the canvas, no tone mapping.\n"
            "scene.fog = new THREE.Fog(0xcce6ff, 1.1, 13.0);\n"
            "scene.background = new THREE.Color(0xcce6ff);\n");
  EXPECT_EQ(result.error, 1);
}

constexpr std::array kProjects{Project{}, Project{.post = true}, Project{.tonemap = ToneMap::Aces},
                               Project{.post = true, .tonemap = ToneMap::Aces}};

// What the page gives an export while it previews an engine.
ExportSubject previewOf(Engine engine, const Fog& fog, Project project) {
  ExportSubject subject = drawnRowSubject(asDrawnBy(engine, fog, project));
  subject.project = project;
  return subject;
}

TEST(Export, GivesAnEnginePreviewBackToItsEngine) {
  Random random(1);
  for (const EngineInfo& engine : engines()) {
    for (const EngineMode& mode : engine.modes) {
      for (const Project project : kProjects) {
        const Fog fog{.curve = mode.curve,
                      .colour = toColour(randomColour(random)),
                      .near = random.between(0, 5),
                      .glow = 0.25F,
                      .ease = 2,
                      .opacity = 0.75F};
        const ExportSubject subject = previewOf(idOf(engine), fog, project);
        const Export result = exportFog(firstTarget(idOf(engine)), subject);
        EXPECT_EQ(result.fitted, subject.atmosphere) << result.code;
        EXPECT_EQ(result.error, subject.atmosphere.fog.tone.packed ? 2 : 1) << result.code;
      }
    }
  }
}

TEST(Export, IsExactOnceTheFogIsInTheEnginesTerms) {
  Random random(4);
  for (std::size_t i = 0; i < 24; ++i) {
    const EngineInfo& engine = engines()[1 + i / 4];
    ExportSubject subject =
        randomSubject(random, static_cast<Curve>(random.below(curves().size())));
    subject.project = kProjects[i % 4];
    subject.atmosphere.fog.glow = random.between(0, 1);
    const Fog fog = inEngineTerms(idOf(engine), subject);
    EXPECT_TRUE(fog.near >= -1e5F && fog.far <= 1e5F) << "a link must hold it";
    const Export result =
        exportFog(firstTarget(idOf(engine)), previewOf(idOf(engine), fog, subject.project));
    EXPECT_LE(result.error, kExact) << result.code;
  }
}

TEST(Export, FitsFogThatLiesBeyondTheScene) {
  const Fog far{.curve = Curve::Linear, .near = 200, .far = 900};
  const Fog thin{.curve = Curve::Exp2, .density = 0.002F};
  for (const EngineInfo& engine : engines().subspan(1)) {
    for (const Fog& fog : {far, thin}) {
      const Export result = exportFog(firstTarget(idOf(engine)), rowSubject(fog));
      // How far black has gone to the fog's blue, which is 1.
      const DrawnFog& drawn = result.fitted.fog;
      EXPECT_LT(mixFog(drawn, glm::vec3(0), glm::vec3(1), fogAmount(drawn, {20})).b, 0.1F)
          << result.code;
      EXPECT_GT(mixFog(drawn, glm::vec3(0), glm::vec3(1), fogAmount(drawn, {1000})).b, 0.7F)
          << result.code;
    }
  }
}

TEST(Export, IsClearAndOpaqueWhereThePictureIs) {
  const Fog fog{.colour = {0xb8c4cc}, .near = 12, .far = 70};
  for (const Engine previewed : {Engine::None, engineNamed("three"), engineNamed("godot")}) {
    for (const Project project : kProjects) {
      for (const EngineInfo& engine : engines().subspan(1)) {
        const ExportSubject subject = previewOf(previewed, fog, project);
        const Export result = exportFog(firstTarget(idOf(engine)), subject);
        const Atmosphere& drawn = result.fitted;
        for (const float grey : {0.0F, 1.0F}) {
          const auto levelsFrom = [&](float amount, glm::vec3 view) {
            const auto shown = [&](float under) {
              return surfaceOnScreen(drawn.fog, glm::vec3(grey), drawn.colour, under);
            };
            return levelsApart(shown(amountAt(subject, drawn.fog, view)), shown(amount));
          };
          // In the screen's corner, distance is 1.55 times depth.
          EXPECT_LE(levelsFrom(0, {0, 0, -12 / 1.55F / 2}), 1) << result.code;
          EXPECT_LE(levelsFrom(1, {0, 0, -70 * 1.55F * 2}), 1) << result.code;
        }
      }
    }
  }
}

TEST(Export, KeepsTheFadeInPlaceBetweenTwoToneMappedEngines) {
  const Fog fog{.colour = {0xb8c4cc}, .near = 12, .far = 70};
  const Export result =
      exportFog(targetNamed("godot"), previewOf(engineNamed("three"), fog, kProjects.back()));
  EXPECT_LT(fogAmount(result.fitted.fog, {12}), 0.02F) << result.code;
  EXPECT_GT(fogAmount(result.fitted.fog, {70}), 0.75F) << result.code;
}

TEST(Export, WarnsOfCutOutsAgainstASkyThatOnlyThePictureFogs) {
  for (const ExportTarget target : allTargets()) {
    ExportSubject subject = rowSubject({});
    subject.hasSky = true;
    EXPECT_FALSE(has(exportFog(target, subject).verdict, "sky"));
    subject.skyIsFogged = true;
    const Export flat = exportFog(target, subject);
    if (targetInfo(target).kind == CodeKind::DropIn) {
      EXPECT_TRUE(has(flat.notes(), "Your own sky stays, and is fogged")) << flat.notes();
      continue;
    }
    if (targetInfo(target).kind == CodeKind::OwnShader) {
      EXPECT_TRUE(has(flat.code, "applyFogToSky(")) << flat.code;
      continue;
    }
    EXPECT_TRUE(has(flat.verdict, "against")) << flat.verdict;
    // The way out is named just where it works.
    subject.atmosphere.fog.from = FogFrom::Sky;
    EXPECT_NE(has(flat.notes(), "Fade into: Sky"),
              has(exportFog(target, subject).verdict, "against"));
    subject.atmosphere.fog = {{.curve = Curve::Off}};
    EXPECT_STREQ(exportFog(target, subject).verdict, "Looks the same");
  }
}

TEST(Export, SaysWhenItReplacesABackgroundOrASkybox) {
  for (const TargetInfo& target : targets()) {
    if (target.kind != CodeKind::BuiltIn && target.kind != CodeKind::DropIn) continue;
    for (const bool hasSky : {false, true}) {
      ExportSubject subject = previewOf(target.engine, {}, {});
      subject.hasSky = hasSky;
      const char* words =
          target.isInclude ? "cannot set your background" : "replaces your background";
      EXPECT_EQ(has(exportFog(target.id, subject).notes(), words), !hasSky) << target.choice.name;
    }
  }
}

TEST(Export, GivesNoLightAboveWhite) {
  for (const EngineInfo& engine : engines().subspan(1)) {
    for (const ToneMapper& mapper : engine.toneMappers) {
      ExportSubject subject = rowSubject({.colour = {0xffffff}});
      subject.project = {.post = true, .tonemap = mapper.id};
      const glm::vec3 colour = exportFog(firstTarget(idOf(engine)), subject).fitted.colour;
      EXPECT_LE(std::max({colour.r, colour.g, colour.b}), 1) << engine.name;
    }
  }
}

TEST(Export, ChoosesTheColourThatShowsAsTheTunedOneOrSaysThatThereIsNone) {
  for (const EngineInfo& engine : engines().subspan(1)) {
    ExportSubject subject = rowSubject({.colour = {0x8090a8}});
    subject.project = kProjects.back();
    const Export result = exportFog(firstTarget(idOf(engine)), subject);
    EXPECT_EQ(result.fitted.background, colourOnScreen(result.fitted.fog, result.fitted.colour));
    const glm::vec3 gap =
        glm::abs(toneMap(result.fitted.fog.tone, result.fitted.colour) - subject.atmosphere.colour);
    EXPECT_LT(255 * std::max({gap.r, gap.g, gap.b}), 1) << result.code;
    EXPECT_FALSE(has(result.notes(), "cannot reach"));
  }
  ExportSubject green = rowSubject({.colour = {0x00ff00}});
  green.project = kProjects.back();
  EXPECT_TRUE(
      has(exportFog(targetNamed("three"), green).notes(), "cannot reach the fog's colour 00ff00"));
}

TEST(Export, KeepsWhatItCanOfTheSunsGlow) {
  ExportSubject subject = rowSubject({.colour = {0x8080c0}, .glow = 0.5F});
  subject.atmosphere.toSun = {0, 0, -1};
  subject.atmosphere.sunColour = toRgb({0xffc080});
  // Towards the sun the fog is c0a0a0.
  EXPECT_TRUE(has(exportFog(targetNamed("three"), subject).code, "0xa090b0"));
  const Export godot = exportFog(targetNamed("godot"), subject);
  EXPECT_GT(godot.fitted.fog.glow, 0.05F);
  EXPECT_TRUE(has(godot.code, "colour #ffc080 and energy 1"));
}

TEST(Export, GivesGodotTheEaseAndTheOpacity) {
  const Fog fog{.metric = Metric::Distance, .mix = Mix::Linear, .ease = 2.5F, .opacity = 0.7F};
  const Export result = exportFog(targetNamed("godot"), rowSubject(fog));
  EXPECT_TRUE(has(result.code, "fog_density = 0.7\nenvironment.fog_depth_curve = 2.5\n"))
      << result.code;
  EXPECT_EQ(result.error, 1);
}

TEST(Export, LeavesASkyAndTheClipPlanesAlone) {
  ExportSubject subject = rowSubject({});
  subject.hasSky = true;
  for (const EngineInfo& engine : engines().subspan(1)) {
    const Export result = exportFog(firstTarget(idOf(engine)), subject);
    for (const char* part : {"ackground", "clear", "Clip", "sky_affect = 1"}) {
      EXPECT_FALSE(has(result.code, part)) << result.code;
    }
    EXPECT_FALSE(result.fitted.fogsSky);
  }
}

TEST(Export, TakesTheSkysColourInGodotAndTheHorizonsElsewhere) {
  ExportSubject subject = rowSubject({.from = FogFrom::Sky});
  subject.hasSky = true;
  EXPECT_TRUE(has(exportFog(targetNamed("godot"), subject).code, "fog_aerial_perspective = 1.0"));
  const Export three = exportFog(targetNamed("three"), subject);
  EXPECT_TRUE(has(three.code, "0xcce6ff") && has(three.notes(), "the horizon's"));
}

TEST(Export, VerdictsNameTheLargestDifference) {
  const auto verdict = [](ExportTarget target, const Fog& fog) {
    return std::string(exportFog(target, rowSubject(fog)).verdict);
  };
  EXPECT_EQ(verdict(targetNamed("three"), {}), "Looks the same");
  EXPECT_TRUE(has(verdict(targetNamed("babylon"), {}), "oggier at the screen's edges"));
  EXPECT_TRUE(has(verdict(targetNamed("three"), {.metric = Metric::Distance}), "learer at the"));
  EXPECT_TRUE(has(verdict(targetNamed("three"), {.curve = Curve::Height}), "layer of mist"));
  EXPECT_EQ(verdict(targetNamed("three"), {.curve = Curve::Linear}), "Fades a little differently");
}

TEST(Export, FindsAnExactMatchUnderOtherNumbers) {
  const Metric distance = Metric::Distance;
  const std::vector<std::pair<ExportTarget, DrawnFog>> cases{
      {targetNamed("three"), {{.curve = Curve::Power, .exponent = 2}}},
      {targetNamed("three"), {{.curve = Curve::Constant}}},
      {targetNamed("three"), {{.curve = Curve::Linear, .near = 5, .far = 5}}},
      {targetNamed("three"), {{}, {.fromNearPlane = true}}},
      {targetNamed("three"), {{.curve = Curve::Exp2}, {.transmittancePower = 2.2F}}},
      {targetNamed("babylon"), {{.curve = Curve::Power, .metric = distance, .exponent = 1}}},
      {targetNamed("babylon"), {{.curve = Curve::Height, .falloff = 0}}},
      {targetNamed("babylon"), {{.curve = Curve::Constant, .amount = 1}}},
      {targetNamed("babylon"), {{.curve = Curve::Linear, .metric = distance, .near = 5, .far = 5}}},
      {targetNamed("babylon"), {{.curve = Curve::Linear, .metric = distance, .near = 0, .far = 0}}},
      {targetNamed("babylon-pbr"),
       {{.curve = Curve::Exp, .metric = distance, .mix = Mix::Linear},
        {.mixEncoding = Encoding::Gamma}}},
      {targetNamed("playcanvas"), {{.curve = Curve::Linear, .mix = Mix::Linear}}},
      {targetNamed("playcanvas"), {{.curve = Curve::Linear, .near = 5, .far = 5}}},
      {targetNamed("godot"), {{.metric = distance, .mix = Mix::Linear}}},
      {targetNamed("godot"), {{.curve = Curve::Constant, .mix = Mix::Linear, .amount = 0.2F}}},
      {targetNamed("unity"), {{.curve = Curve::Linear, .mix = Mix::Linear}}},
  };
  Random random(2);
  for (const auto& [target, fog] : cases) {
    for (int i = 0; i < 3; ++i) {
      ExportSubject subject = drawnRowSubject(fog);
      if (i > 0) setColour(subject, randomColour(random));
      const Export result = exportFog(target, subject);
      EXPECT_LE(result.error, 2) << result.code;
      if (uses(result.fitted.fog, UsesRange)) {
        EXPECT_LT(result.fitted.fog.near, result.fitted.fog.far) << "an engine divides by this";
      }
    }
  }
}

TEST(Export, NoFogIsExactEverywhere) {
  for (const ExportTarget target : allTargets()) {
    for (const Fog& fog : {Fog{.curve = Curve::Off, .glow = 1},
                           {.curve = Curve::Exp, .density = 0},
                           {.curve = Curve::Height, .density = 0},
                           {.curve = Curve::Constant, .amount = 0},
                           {.near = 5000, .far = 6000}}) {
      const Export result = exportFog(target, rowSubject(fog));
      EXPECT_EQ(result.error, 1) << result.code;
    }
  }
}

TEST(Export, ClearsToTheSubjectsBackground) {
  ExportSubject subject = rowSubject({});
  subject.atmosphere.backgroundIsFog = false;
  subject.atmosphere.background = toRgb({0xc01020});
  for (const ExportTarget target : allTargets()) {
    const std::string code = exportFog(target, subject).code;
    EXPECT_TRUE(has(code, "192, 16, 32") || has(code, "c01020") || has(code, "0.7529, 0.0627"))
        << code;
  }
}

TEST(Export, SetsGodotsModeBeforeTheDensityThatItResets) {
  for (const Curve curve : {Curve::Exp, Curve::Smoothstep}) {
    const Fog fog{.curve = curve, .metric = Metric::Distance, .mix = Mix::Linear};
    const std::string code = exportFog(targetNamed("godot"), rowSubject(fog)).code;
    ASSERT_TRUE(has(code, ".fog_density ="));
    EXPECT_LT(code.find(".fog_mode ="), code.find(".fog_density ="));
  }
}

TEST(Export, NotesSayWhyAndWhereElseToGo) {
  const auto notes = [](ExportTarget target, const Fog& fog) {
    return exportFog(target, rowSubject(fog)).notes();
  };
  EXPECT_TRUE(has(notes(targetNamed("three"), {.metric = Metric::Distance}), "fogs by depth"));
  EXPECT_TRUE(has(notes(targetNamed("three"), {.metric = Metric::Distance}), "The drop-in"));
  EXPECT_FALSE(has(notes(targetNamed("three"), {}), "The drop-in"));
  EXPECT_TRUE(has(notes(targetNamed("three"), {.curve = Curve::Exp}), "does not have this curve"));
  EXPECT_TRUE(has(notes(targetNamed("three"), {.curve = Curve::Height}), "layer"));
  EXPECT_TRUE(has(notes(targetNamed("three"), {.mix = Mix::Linear}), "another space"));
  EXPECT_TRUE(has(notes(targetNamed("babylon"), {}), "fogs by distance"));
  EXPECT_TRUE(has(notes(targetNamed("glsl"), {.stage = Stage::Vertex}), "per vertex"));
  EXPECT_TRUE(has(notes(targetNamed("glsl"), {.curve = Curve::Volumetric}), "marches"));
  for (const ExportTarget target : allTargets()) {
    EXPECT_EQ(has(notes(target, {}), "not run this in"),
              areVariants(targetInfo(target).engine, engineNamed("unity")));
  }
}

TEST(Export, NamesTheDropInAsExactOnlyIfItIs) {
  ExportSubject fromSky = rowSubject({.from = FogFrom::Sky});
  fromSky.hasSky = true;
  for (const ExportSubject& subject : {fromSky, rowSubject({.stage = Stage::Vertex})}) {
    ASSERT_GT(exportFog(targetNamed("three-drop-in"), subject).error, kExact);
    EXPECT_FALSE(has(exportFog(targetNamed("three"), subject).notes(), "The drop-in"));
  }
}

// Each number is zero, its largest value or anything between.
ExportSubject extremeSubject(Random& random) {
  const auto pick = [&](float high) {
    const std::size_t kind = random.below(5);
    return kind < 2 ? high * static_cast<float>(kind) : random.scale(high * 1e-6F, high);
  };
  ExportSubject subject = randomSubject(random, static_cast<Curve>(random.below(curves().size())));
  Fog& fog = subject.atmosphere.fog;
  fog.stage = static_cast<Stage>(random.below(2));
  fog.amount = pick(1);
  fog.near = pick(1e5F);
  fog.far = std::max(fog.near, pick(1e5F));
  fog.density = pick(100);
  fog.exponent = 0.1F + pick(15.9F);
  fog.falloff = pick(100);
  fog.base = pick(1e5F) - pick(1e5F);
  fog.glow = pick(1);
  fog.noise = pick(1);
  fog.anisotropy = pick(0.9F) - pick(0.9F);
  fog.shadows = random.below(2) == 0;
  subject.atmosphere.backgroundIsFog = random.below(2) == 0;
  subject.hasSky = random.below(2) == 0;
  subject.project = {random.below(2) == 0, toneMaps()[random.below(toneMaps().size())].id,
                     0.01F + pick(99)};
  fog.start = pick(1e5F);
  fog.ease = 0.1F + pick(15.9F);
  fog.opacity = pick(1);
  subject.atmosphere.clip.near = 1e-3F + pick(1e4F);
  subject.atmosphere.clip.far = subject.atmosphere.clip.near * 1.01F + pick(1e5F);
  subject.eyeY = pick(1e3F) - pick(1e3F);
  subject.pitch = pick(1.57F) - pick(1.57F);
  subject.longestEdge = pick(1e3F);
  return subject;
}

TEST(Export, StaysWellFormedAtEveryLimit) {
  Random random(3);
  for (std::size_t i = 0; i < 400; ++i) {
    const Export result =
        exportFog(static_cast<ExportTarget>(i % targets().size()), extremeSubject(random));
    SCOPED_TRACE(result.code);
    EXPECT_GE(result.error, 1);
    EXPECT_LE(result.error, 255);
    const Fog& fog = result.fitted.fog;
    EXPECT_TRUE(std::isfinite(fog.near + fog.far + fog.density));
    EXPECT_GE(fog.density, 0);
    static const std::regex kStray(R"(\b(nan|inf)\b|@\w+@|@(if|else|end|settings)\b)");
    EXPECT_FALSE(std::regex_search(result.code, kStray));
    const std::string notes = result.notes();
    EXPECT_TRUE(notes.ends_with('.'));
    EXPECT_LE(std::string_view(result.verdict).size(), 42U);
    EXPECT_EQ(std::string_view(result.verdict).starts_with("Very different"), result.error > 80);
    EXPECT_TRUE(std::all_of(notes.begin(), notes.end(),
                            [](char c) { return c >= ' ' && c <= '~' && c != '*'; }));
  }
}

}  // namespace
}  // namespace foglab
