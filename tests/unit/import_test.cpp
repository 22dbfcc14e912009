#include <gtest/gtest.h>

#include <fstream>
#include <memory>

#include "engine_names.h"
#include "export_subjects.h"
#include "frame/describe.h"
#include "importing.h"
#include "settings/panes.h"

namespace foglab {
namespace {

std::string sampleFile(const std::string& name) {
  std::ifstream file;
  file.exceptions(std::ios::failbit);
  file.open(FOGLAB_ROOT "/tests/fuzz/corpus/import/" + name, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

std::string withLineEnds(const std::string& text, const char* end) {
  std::string changed;
  for (const char c : text) changed += c == '\n' ? std::string(end) : std::string(1, c);
  return changed;
}

TEST(Import, ReadsWholeFilesHoweverTheyWereSaved) {
  const std::initializer_list<std::pair<const char*, const char*>> samples{
      {"three.js", "engine=three&curve=smoothstep&near=12&far=70&fog=b8c4cc&background=fog"},
      {"fiber.jsx", "engine=three&curve=exp2&density=0.04&fog=87ceeb&background=202030"},
      {"a-frame.html", "engine=three&curve=smoothstep&near=1&far=30&fog=aaaabb"},
      {"babylon.ts", "engine=babylon&curve=linear&near=20&far=1200&fog=cc9966&background=fog"},
      {"playcanvas.js", "engine=playcanvas&curve=exp2&density=0.015&fog=336699"},
      {"godot.gd", "engine=godot&curve=smoothstep&near=10&far=600&ease=2.5&opacity=0.8&fog=87ceeb"},
      {"godot.tscn", "engine=godot&curve=exp&density=0.01&fog=cc6633&background=fog"},
      {"unity.cs", "engine=unity&curve=exp&density=0.02&fog=bad2eb"},
      {"unity.unity", "engine=unity&curve=linear&near=-5&far=250&fog=336699"},
      {"godot3.tres", "engine=godot&curve=smoothstep&far=60&opacity=0.5&fog=336699&tonemap=filmic"},
      {"godot.cs", "engine=godot&curve=smoothstep&near=10&far=80&opacity=1&tonemap=agx"},
      {"three-editor.json", "engine=three&curve=exp2&density=0.04&fog=336699&tonemap=neutral"},
      {"scene.babylon", "engine=babylon&curve=exp2&density=0.04&fog=336699&clip-far=300"},
      {"playcanvas.json", "engine=playcanvas&curve=exp2&density=0.04&fog=336699&tonemap=aces"},
      {"tres.vue", "engine=three&near=4&far=70&fog=336699&tonemap=agx&clip-far=300"},
      {"threlte.svelte", "engine=three&near=4&far=70&fog=336699&tonemap=none"},
      {"tsl.js", "engine=three&curve=smoothstep&near=4&far=70&fog=336699&post=1"},
      {"uniforms.js", "engine=none&curve=exp2&metric=distance&density=0.04&fog=336699"},
      {"opengl.c", "engine=none&metric=depth&mix=srgb&curve=linear&near=5&far=40&fog=336699"}};
  Random random(1);
  for (const auto& [name, link] : samples) {
    const std::string text = sampleFile(name);
    const char* remark = std::string_view(name) == "godot3.tres" ? "drawn as Godot 4's" : nullptr;
    expectImport(text, link, remark);
    expectImport("\ufeff" + withLineEnds(text, "\r\n"), link, remark);
    expectImport(withLineEnds(text, "\r"), link, remark);
    expectImport("```\n" + text + "```", link, remark);
    // So that one piece of the text ends somewhere inside it.
    for (int i = 0; i < 4; ++i) {
      expectImport(std::string(4096 - random.below(text.size()), '\n') + text, link, remark);
    }
  }
}

TEST(Import, SaysWhatItReadAndWhatIsADefault) {
  EXPECT_EQ(imported("\nscene.fog = new THREE.Fog(0xb8c4cc, 12)").said,
            "Read three.js fog from line 2: Smooth, near 12, far 1000 (default), colour b8c4cc.\n");
}

TEST(Import, ThreeJs) {
  expectImport("new FogExp2('white')", "curve=exp2&density=0.00025&fog=ffffff");
  expectImport("a.fog=new r.Fog(13421772,.5,1e3)", "near=0.5&far=1000&fog=cccccc");
  expectImport("new Fog(new Color(0.5, 0, 1))", "fog=bc00ff");
  expectImport("new Fog(new Color().setRGB(0.6, 0, 1, THREE.SRGBColorSpace))", "fog=9900ff");
  expectImport("new Fog(`hsl(120, 100%, 50%)`,\u00a02,\u00a03)", "fog=00ff00&near=2&far=3");
  expectImport(
      "scene.fog = new Fog(0, 1, 9); scene.fog.near = 5\nscene.fog.color.setHex(0xff)\n"
      "scene.fog.color.getHex()",
      "near=5&far=9&fog=0000ff");
  expectImport("scene.background = new Color('red'); scene.fog = new Fog(scene.background, 1, 9)",
               "fog=ff0000&background=fog");
  expectImport("const fog = useMemo(() => new Fog('red', 1, 9)); scene.fog = fog", "far=9");
  expectImport("<fog attach='fog' color='red' near={2} far={9}/>", "near=2&far=9&fog=ff0000");
  expectImport("s.fogNode = rangeFog(color(0xff), 2, 9)", "curve=smoothstep&near=2&far=9&post=1");
  expectImport("<a-scene fog='type: exponential'>", "curve=exp2&density=0.00025&fog=000000");
  expectImport("el.setAttribute('fog', {type: 'linear', far: 8})", "curve=smoothstep&far=8");
}

TEST(Import, BabylonAndPlayCanvas) {
  expectImport("scene.fogMode = BABYLON.Scene.FOGMODE_EXP;", "curve=exp&density=0.1&fog=33334d");
  expectImport("s.fogMode=2,s.fogDensity=.3,s.fogColor=Color3.White()",
               "engine=babylon&curve=exp2&density=0.3&fog=ffffff");
  expectImport("s.fogMode = 1; s.fogColor = s.fogColor.clone().set(1, 0, 0.2)", "fog=ff0033");
  expectImport("<pc-scene fog='exp2' fog-density='0.5'>", "engine=playcanvas&density=0.5");
  expectImport("pc.Color(); c = {fog: {type: pc.FOG_LINEAR, end: 9}}", "curve=linear&far=9");
  expectImport("app.scene.fog.type = 'linear'", "engine=playcanvas&near=1&far=1000&fog=000000");
  expectImport("app.scene.fog = pc.FOG_LINEAR; app.scene.fogEnd = 9;",
               "engine=playcanvas&curve=linear&far=9");
  EXPECT_EQ(imported("scene.fogMode = 1", "engine=babylon-pbr").settings.engine,
            engineNamed("babylon-pbr"));
}

TEST(Import, Godot) {
  const std::string resource = "[gd_resource type=\"Environment\" format=3]\n\n[resource]\n";
  expectImport(resource + "fog_enabled = true", "curve=exp&density=0.01&fog=848d9b");
  expectImport(resource + "fog_enabled = true\nfog_mode = 1", "near=10&far=100&opacity=1&ease=1");
  expectImport(resource + "fog_density = 0.2", "curve=off&density=0.2", "nothing switches it on");
  expectImport("env.fog_depth_end = 80", "curve=exp&far=80", "does not use that");
  expectImport("env.fog_mode = 1\nenv.fog_depth_end = 0.0", "far=4000", "far 4000 (default)");
  expectImport("env.fog_density = 0.2", "curve=exp&density=0.2", "as if switched on");
  expectImport("env.fog_density = 0.2\nenv.fog_mode = 1", "opacity=1", "resets the density");
  expectImport("env.fog_mode = 1\nenv.fog_mode = 0", "curve=exp&density=0.01", "later wins");
  expectImport("env.fog_light_color = Color.WHITE\nenv.fog_light_energy = 0.5", "fog=bcbcbc");
  expectImport("env.fog_density = 0.2\nenv.fog_height_density = 0.5", "density=0.2",
               "cannot draw “fog_height_density = 0.5” on line 2");
  expectImport("env.fog_enabled = true\nenv.fog_light_color = Color.GRAY", "fog=848d9b",
               "Cannot read “Color.GRAY”");
  expectNoImport("env.volumetric_fog_enabled = true",
                 "cannot draw “volumetric_fog_enabled = true”");
}

TEST(Import, UnityAndOpenGl) {
  expectImport("RenderSettings.fog = true;", "engine=unity&curve=exp2&density=0.01&fog=808080");
  expectImport("RenderSettings.fogMode = (FogMode)1;", "engine=unity&curve=linear&near=0&far=300");
  expectImport("m_Fog: 0\nm_FogMode: 2\n", "engine=unity&curve=off", "switches it off");
  expectImport("RenderSettings.fogColor = new Color(128, 0, 0);", "fog=ff0000", "clipped");
  expectImport("glFogf(GL_FOG_START, 5 / 2); glFogi(GL_FOG_MODE, GL_LINEAR); glFogf(GL_FOG_END, 9)",
               "near=2", "divides integers");
  expectImport("def f():\n  glFog(GL_FOG_DENSITY, 1 / 4)", "density=0.25");
  expectImport("glEnable(GL_FOG);", "engine=none&curve=exp&density=1&fog=000000");
  expectImport("if (on) glEnable(GL_FOG); else glDisable(GL_FOG);", "curve=exp", "switches it off");
  expectImport("GL11.glFogfv(GL11.GL_FOG_COLOR, new float[] {1, 0, 0, 1});", "fog=ff0000");
  expectImport("glFogfv(GL_FOG_COLOR, (GLfloat * 4)(0, 1, 0, 1))", "fog=00ff00");
}

TEST(Import, OfTwoFogsTheLaterWins) {
  expectImport("new Fog(0, 1, x); scene.fog.far = 5\nnew FogExp2(0xff, 0.5)",
               "curve=exp2&density=0.5&fog=0000ff", "The later wins, from line 2.");
  expectImport("new Fog(0, 1, 2)\nscene.fogMode = 1", "engine=babylon", "later wins");
  expectImport("scene.fog = new FogExp2(0, 0.01)\nfunction dive() { scene.fog.density = 0.15 }",
               "density=0.15", "The later wins, from line 2.");
  expectImport("m_FogDensity: 1\nm_FogDensity: 2", "density=2", "later wins");
  expectImport("scene.fog = new Fog(0, 1, 2);\nscene.fog = null;", "curve=smoothstep",
               "line 2 switches it off");
}

TEST(Import, QuotesWhatItCannotReadAndAppliesTheRest) {
  expectImport("new Fog(0, 9, 2)", "near=9&far=9");
  expectImport("new FogExp2(0, -1)", "density=0", "density: the lab cannot draw -1");
}

TEST(Import, ChangesNothingWithoutFog) {
  for (const char* text :
       {"", "Fog on the hills.", "// scene.fog = new Fog(0, 1, 2)", "# env.fog_density = 1",
        "'new Fog(0, 1, 2)'", "uniform float fog_density = 1.0;", "new Material({ fog: true })",
        "material.fog = false", "class Fog { constructor(a) {} }", "if (i < fog) {}",
        "const far = 100;", "https://example.org/watch?v=abc",
        "\"\"\"\nenv.fog_density = 1\n\"\"\""}) {
    expectNoImport(text);
  }
  expectNoImport(std::string("\x01\0new Fog(0, 1, 2)", 18), "binary");
  expectNoImport("scene.fog=new Xe(0,1,2)", "Cannot read “new Xe(0,1,2)”");
  expectNoImport("new Fog(color, near, far)", "Cannot read “near”");
  expectNoImport("new Fog(0, 1,5, 20)", "Cannot read");
  expectNoImport("scene.fog.near = 1", "but not the statement");
}

TEST(Import, AppliesOrQuotesWhateverTouchesTheFog) {
  const std::string made = "const f = scene.fog = new THREE.FogExp2(0xffffff, 0.1);\n";
  expectImport(made + "f.density = 0.004;", "density=0.004");
  expectImport(made + "const g = this.scene.fog; g.color.set('red')", "fog=ff0000");
  expectImport(made + "f.density = 0.2; f.density = 0.3", "density=0.3", "later wins");
  expectImport(made + std::string(3000, ' ') + "f.density = 9", "density=0.1", "“f.density = 9”");
  for (const char* change :
       {"scene.fog.color.r = 1", "f.color.copy(a).lerp(b, t)", "f.density *= 2", "f[key] = 2",
        "Object.assign(scene.fog, o)", "gsap.to(scene.fog, {density: 1})", "scene.fog = other()",
        "const c = scene.fog.color; c.setHex(0)", "scene.fogNode = noise",
        "ShaderChunk.fog_fragment = mine"}) {
    expectImport(made + change, "density=0.1&fog=ffffff", "on line 2");
  }
  expectImport("function f() { scene.fog.density = 9 }\n" + made, "density=0.1", "on line 1");
  expectImport("env.fog_density = 0.2\nenv.fog_swirl = 2", "density=0.2", "“fog_swirl = 2” on");
  expectImport("env.set_fog_enabled(true)\nenv.set('fog_density', 0.2)", "density=0.2");
  expectImport("func f():\n\tenv.fog_density = 0.2\n\tfog_density = 5\n\tself.fog_mode = 1",
               "curve=exp&density=0.2");
}

TEST(Import, KnowsAnEngineByEvidence) {
  for (const char* text :
       {"Fog fog = new Fog(true, grey, 0.02f);", "class Fog {}\nconst a = new Fog(10, 20);",
        "fog = new Fog(grey, 0.02f);", "float fogDensity = 1;", "state.fog_density = 0.5;",
        "fog_density = 0.5", "mesh.fogMode = other; a.fogEnd = 9"}) {
    EXPECT_FALSE(importFog(sourceOf(text), Engine::None, {}).found) << text;
  }
  expectNoImport("DistanceFog { falloff: FogFalloff::Linear { start: 5.0 } }", "Bevy");
  expectNoImport("fog = Fog('mist')\nfog.setExpDensity(0.1)\nrender.setFog(fog)", "Panda3D");
  expectNoImport("UExponentialHeightFogComponent* Fog; Fog->FogDensity = 0.02f;", "Unreal");
}

ImportedFog foundIn(const std::string& text, Project project = {}) {
  const Import result = importFog(sourceOf(text), Engine::None, project);
  EXPECT_TRUE(result.found) << text;
  return result.found.value_or(ImportedFog{});
}

TEST(Import, TellsWhetherTheFogIsSwitchedOn) {
  const std::initializer_list<std::pair<const char*, ImportedSwitch>> cases{
      {"scene.fogDensity = 0.1", ImportedSwitch::Unsaid},
      {"scene = new BABYLON.Scene(e); scene.fogEnabled = true; scene.fogEnd = 9",
       ImportedSwitch::NeverOn},
      {"scene.fogMode = 1; scene.fogEnabled = false", ImportedSwitch::Off},
      {"scene.fogMode = 1; material.fogEnabled = false", ImportedSwitch::On},
      {"glFog(GL_FOG_DENSITY, 0.3f);", ImportedSwitch::Unsaid},
      {"int main() { glFogf(GL_FOG_DENSITY, 0.3f); }", ImportedSwitch::NeverOn},
      {"var env = Environment.new()\nenv.fog_density = 0.1", ImportedSwitch::NeverOn}};
  for (const auto& [text, state] : cases) EXPECT_EQ(foundIn(text).state, state) << text;
  EXPECT_EQ(foundIn("scene.fogEnd = 9").fog.curve, Curve::Linear);
}

TEST(Import, ReadsAThreeJsProject) {
  const std::string fog = "scene.fog = new THREE.Fog(0x8899aa, 3, 50);\n";
  const Project visitors{.post = true, .tonemap = ToneMap::Cineon, .exposure = 2};
  EXPECT_EQ(foundIn(fog, visitors).project, visitors);
  EXPECT_EQ(foundIn(fog).sky, ImportedSky::Unsaid);
  EXPECT_EQ(importFog(sourceOf(fog + "r.toneMapping = THREE.AgXToneMapping;"
                                     "r.toneMappingExposure = 1.5; new EffectComposer(r);"
                                     "new THREE.PerspectiveCamera(50, w / h, 0.5, 40);"
                                     "sun.shadow.camera.far = 9; scene.background = cubeTexture"),
                      Engine::None, {})
                .messages,
            Messages{"Read three.js fog from line 1: Smooth, near 3, far 50, colour 8899aa. "
                     "Project: AgX tone mapping, exposure 1.5, post-processing, a sky, "
                     "near plane 0.5, far plane 40."});
  EXPECT_EQ(foundIn(fog + "r.setClearColor(0x000022)").background, Colour{0x22});
  EXPECT_EQ(foundIn(fog + "r.setClearColor(0x000022, 0)").background, std::nullopt);
  EXPECT_EQ(foundIn("<a-scene background='color: #002' fog='far: 9'>").background, Colour{0x22});
  EXPECT_EQ(foundIn(fog + "new THREE.PerspectiveCamera(50, 1)").clipFar, std::nullopt);

  const std::string tag = "<fog attach='fog' args={[0, 1, 9]} />";
  EXPECT_EQ(foundIn("<Canvas>" + tag).project.tonemap, ToneMap::Aces);
  EXPECT_EQ(foundIn("<Canvas flat>" + tag, visitors).project.tonemap, ToneMap::None);
  EXPECT_EQ(foundIn("<Canvas><EffectComposer/>" + tag).project, Project{.post = true});

  expectImport(fog + "r.toneMapping = 6\nr.toneMapping = 7", "tonemap=neutral", "more than one");
  expectImport(fog + "gui.add(r, 'toneMapping', list)", "tonemap=none", "other tone mappers");
  expectImport(fog + "r.toneMapping = pick()", "tonemap=none", "Cannot read the tone mapper");
  expectImport(fog + "camera.far = 90; miniCamera.far = 80", "clip-far=80", "more than one far");
}

TEST(Import, ReadsOtherEnginesProjects) {
  const ImportedFog babylon = foundIn(
      "scene.fogMode = 1; new PBRMaterial('a'); p = new DefaultRenderingPipeline('p', true);"
      "p.imageProcessing.toneMappingEnabled = true; p.imageProcessing.exposure = 2;");
  EXPECT_EQ(babylon.engine, engineNamed("babylon-pbr"));
  EXPECT_EQ(babylon.project, (Project{true, ToneMap::Standard, 2}));
  const ImportedFog playCanvas = foundIn(
      "app.scene.fog.type = 'exp';"
      "e.addComponent('camera', {clearColor: new pc.Color(1, 0, 0), farClip: 90})");
  EXPECT_EQ(playCanvas.background, Colour{0xff0000});
  EXPECT_EQ(playCanvas.clipFar, 90);

  EXPECT_EQ(foundIn("RenderSettings.fog = true; cam.backgroundColor = Color.red;").background,
            Colour{0xff0000});
  const std::string camera = "\nm_BackGroundColor: {r: 1, g: 0, b: 0, a: 0}\nfar clip plane: 90";
  EXPECT_EQ(foundIn("m_Fog: 1\nm_ClearFlags: 2" + camera).background, Colour{0xff0000});
  const ImportedFog unity = foundIn("m_Fog: 1\nm_ClearFlags: 1" + camera);
  EXPECT_EQ(unity.sky, ImportedSky::Clear);
  EXPECT_EQ(unity.background, std::nullopt);
  EXPECT_EQ(unity.clipFar, 90);
}

TEST(Import, ReadsAGodotEnvironmentWhole) {
  const std::string resource = "[gd_resource type=\"Environment\" format=3]\nfog_enabled = true\n";
  const Project visitors{.tonemap = ToneMap::Agx, .exposure = 2};
  EXPECT_EQ(foundIn(resource, visitors).project, Project{});
  EXPECT_EQ(foundIn("env.fog_enabled = true", visitors).project, visitors);
  EXPECT_EQ(foundIn(resource + "background_mode = 2").skyAffect, 1);
  const ImportedFog found =
      foundIn(resource +
              "background_mode = 2\ntonemap_mode = 2\ntonemap_white = 6.0\nfog_sky_affect = 0.0");
  EXPECT_EQ(found.project, (Project{.tonemap = ToneMap::Filmic, .white = 6}));
  EXPECT_EQ(found.sky, ImportedSky::Clear);
  EXPECT_EQ(found.skyAffect, 0);
  EXPECT_EQ(foundIn(resource + "[sub_resource type=\"Environment\"]\ntonemap_mode = 2").project,
            Project{});
  EXPECT_EQ(foundIn(resource + "[node name=\"A\"]\nfog_density = 5").fog.density, 0.01F);
  for (const char* name : {"fog_height_density", "volumetric_fog_enabled", "fog_light_energy",
                           "fog_aerial_perspective"}) {
    EXPECT_STREQ(foundIn(resource + name + " = 9").leftOut.data(), name);
  }
  const ImportedFog old =
      foundIn("[gd_resource type=\"Environment\" format=2]\nfog_enabled = true\nfog_depth_end = 0");
  EXPECT_EQ(old.fog.near, 10);
  EXPECT_EQ(old.fog.far, 100);
  EXPECT_EQ(old.fog.colour, Colour{0x8099b3});
}

TEST(Import, ReadsPlainUniforms) {
  const std::string settings =
      "var settings = { fogNear: 1.5, fogFar: 9 }; var fogColor = [1, 0.8, 0.6, 1];\n";
  expectImport(settings, "engine=none&curve=smoothstep&near=1.5&far=9&fog=ffcc99", "assumed");
  expectImport(settings + "`float fogAmount = smoothstep(u_fogNear, u_fogFar, gl_FragCoord.z);`",
               "metric=fragcoord", "gl_FragCoord.z");
  expectNoImport("const fogNear = 3;");
  expectNoImport(settings + "this.isFogExp2 = true");
}

TEST(Import, OpensALink) {
  EXPECT_EQ(writeLink(imported(" https://example.org/#v=1&near=2\n", "far=9").settings),
            "v=1&near=2");
  EXPECT_EQ(writeLink(imported("fog=#fff&near=2", "far=9").settings),
            "v=1&near=2&far=9&fog=ffffff");
}

TEST(Import, IsOneStepAndLeavesNothingOfTheFogBefore) {
  const char* tuned =
      "metric=fragcoord&stage=vertex&mix=linear&opacity=0.5&start=3&ease=2&glow=1&fog-lit=1"
      "&fog-from=sky&background=123456&engine=unity&scale=900";
  const std::string code = sampleFile("opengl.c");
  EXPECT_EQ(writeLink(imported(code, tuned).settings), writeLink(imported(code).settings));

  const auto editor = std::make_unique<Editor>();
  editor->openLink(tuned, Unnamed::Keep);
  const Settings before = editor->settings();
  importText(*editor, sourceOf(code));
  editor->undo();
  EXPECT_EQ(editor->settings(), before);
}

void expectSameFog(const Settings& settings, const Atmosphere& drawn) {
  const DrawnFog got = paneFog(settings, 0);
  const DrawnFog& wanted = drawn.fog;
  ASSERT_EQ(got.curve, wanted.curve);
  EXPECT_EQ(got.tone, wanted.tone);
  if (wanted.curve == Curve::Off) return;
  EXPECT_EQ(got.metric, wanted.metric);
  EXPECT_EQ(got.mix, wanted.mix);
  for (int step = 0; step < 62; ++step) {
    const float d = 0.01F * std::pow(1.3F, static_cast<float>(step));
    ASSERT_NEAR(fogAmount(got, {d}), fogAmount(wanted, {d}), 1e-5F) << "at " << d;
  }
  for (int i = 0; i < 3; ++i) {
    EXPECT_NEAR(toRgb(got.colour)[i], std::clamp(drawn.colour[i], 0.0F, 1.0F), 0.51F / 255);
  }
}

void expectSameBackground(const Settings& settings, const Atmosphere& drawn) {
  static World world;
  const glm::vec3 background =
      describeFrame(settings, {0, 0, 16, 9}, world).paneStore[0].atmosphere.background;
  const float levels = 1.01F;
  for (int i = 0; i < 3; ++i) {
    EXPECT_NEAR(background[i], drawn.background[i], levels / 255);
  }
}

TEST(Import, GetsBackWhatEachBuiltInExportDraws) {
  Random random(14);
  for (int round = 0; round < 9; ++round) {
    for (const TargetInfo& target : targets()) {
      if (target.kind != CodeKind::BuiltIn) continue;
      constexpr std::array kImportedCurves{Curve::Smoothstep, Curve::Linear, Curve::Exp,
                                           Curve::Exp2, Curve::Off};
      ExportSubject subject =
          randomSubject(random, kImportedCurves[round % kImportedCurves.size()]);
      subject.project = {random.below(2) == 0,
                         random.below(3) == 0 ? ToneMap::Aces : ToneMap::None};
      subject.atmosphere.backgroundIsFog = random.below(2) == 0;
      if (!subject.atmosphere.backgroundIsFog) subject.atmosphere.background = randomColour(random);
      const Export written = exportFog(target.id, subject);
      SCOPED_TRACE(written.code);
      const Imported result = imported(written.code);
      EXPECT_EQ(result.settings.engine, target.engine);
      expectSameFog(result.settings, written.fitted);
      EXPECT_EQ(result.said.find('\n'), result.said.size() - 1) << result.said;
      expectSameBackground(result.settings, written.fitted);
    }
  }
}

}  // namespace
}  // namespace foglab
