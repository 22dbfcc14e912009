#include "settings/faults.h"

#include "editing.h"
#include "frame/describe.h"
#include "import_text.h"

namespace foglab {
namespace {

std::unique_ptr<Editor> afterImport(const std::string& text, const char* link = "") {
  auto editor = opened(link);
  const Messages messages = importText(*editor, sourceOf(text));
  EXPECT_TRUE(messages[0].starts_with("Read ")) << messages[0];
  return editor;
}

constexpr const char* kCamera = "const camera = new THREE.PerspectiveCamera(60, 1, 0.1, 200);\n";
constexpr const char* kEnvironment = "[gd_resource type=\"Environment\" format=3]\n[resource]\n";

TEST(Faults, AreNamedAndCuredByOneStep) {
  using namespace std::string_literals;
  struct Case {
    std::string text;
    const char* line;
    const char* lesson;
    const char* cured;
  };
  for (
      const auto& [text, line, lesson, cured] : std::initializer_list<Case>{
          {"scene.background = new THREE.Color(0x000022); scene.fog = new THREE.Fog(0x8899aa, 3, "
           "50)",
           "The background (000022) differs from the fog (8899aa)", "background", "background=fog"},
          {"scene.fogMode = 1; scene.fogColor = Color3.White(); scene.clearColor = Color3.White()\n"
           "scene.imageProcessingConfiguration.toneMappingEnabled = true",
           "Tone mapping changes the fog but not the background", "tonemap", "background=fog"},
          {kCamera + "scene.fog = new THREE.Fog(0xffffff, 0, 400)"s,
           "cuts things off at 200, where the fog hides only 50%", "curves", "near=0&far=200"},
          {"scene.fog = new THREE.Fog(0xffffff, 80, 10)",
           "Near (80) and far (10) are the wrong way round", "depth", "near=10&far=80"},
          {kCamera + "scene.fog = new THREE.FogExp2(0xffffff, 5)"s, "opaque after only 0.4 units",
           "exp2", "density=0.0115"},
          {kCamera + "scene.fog = new THREE.Fog(0xffffff, 300, 900)"s, "hardly any fog", "exp2",
           "near=20&far=200"},
          {"scene.fog = new THREE.FogExp2(0xffffff, 0)", "The density is 0", "exp2",
           "density=0.023"},
          {kEnvironment + "fog_density = 0.2"s, "never switched on", "mix",
           "curve=exp&density=0.2"},
      }) {
    SCOPED_TRACE(text);
    const auto editor = afterImport(text);
    const std::vector<Diagnosis> found = diagnose(editor->place());
    ASSERT_EQ(found.size(), 1U);
    EXPECT_NE(found[0].line.find(line), std::string::npos) << found[0].line;
    EXPECT_STREQ(found[0].lesson, lesson);
    editor->apply(CureFault{found[0].fault});
    for (const auto& [row, value] : readPairs(cured)) {
      EXPECT_NEAR(row->field.get(editor->settings()), value, 1e-6) << row->key;
    }
    EXPECT_TRUE(diagnose(editor->place()).empty());
    editor->undo();
    EXPECT_EQ(diagnose(editor->place()).size(), 1U);
  }
}

TEST(Faults, IncludeFogThatNoSceneIsGiven) {
  for (const char* text : {"const scene = new THREE.Scene(); scene.add(new THREE.Fog(0, 10, 60))",
                           "scene.Fog = new THREE.Fog(0, 10, 60)"}) {
    const std::vector<Diagnosis> found = diagnose(afterImport(text)->place());
    ASSERT_EQ(found.size(), 1U) << text;
    EXPECT_EQ(found[0].fault, Fault::NotSwitchedOnHere);
  }
}

TEST(Faults, AreAtMostTwo) {
  const auto editor = afterImport(std::string(kCamera) +
                                  "scene.background = new THREE.Color(0);\n"
                                  "scene.fog = new THREE.Fog(0xffffff, 900, 300)");
  EXPECT_EQ(diagnose(editor->place()).size(), 2U);
}

TEST(Faults, AreNotFoundInSoundFogNorInWhatTheVisitorTunes) {
  for (const std::string& text :
       {std::string("scene.fog = new THREE.Fog(0xffffff, 1000, 9000)"),
        std::string("scene.fog = new THREE.Fog(0xffffff, 0.01, 0.2)"),
        kCamera + std::string("scene.background = new THREE.Color(0xb8c4cc);\n"
                              "scene.fog = new THREE.Fog(0xb8c4cc, 12, 200)"),
        kCamera + std::string("scene.fog = new THREE.Fog(0xffffff, 1, reach())"),
        kCamera + std::string("new THREE.PerspectiveCamera(60, 1, 1, 9); new THREE.Fog(0, 20, 90)"),
        std::string(
            "const scene = new THREE.Scene(); scene.fog = new THREE.Fog(0x88aacc, 5, 60);\n"
            "scene.background = new THREE.Color(0); scene.background.copy(scene.fog.color)"),
        kEnvironment + std::string("fog_enabled = true\nfog_density = 0.0\nfog_height_density = 1"),
        kEnvironment + std::string("fog_enabled = true"), std::string("m_Fog: 0\nm_FogMode: 3")}) {
    const auto editor = afterImport(text);
    type(*editor, {"background=red"});
    EXPECT_TRUE(diagnose(editor->place()).empty()) << text;
  }
}

TEST(ImportedProject, KeepsItsClipPlanesInEveryScene) {
  const auto editor = afterImport(kCamera + std::string("scene.fog = new THREE.Fog(0, 9, 400)"));
  type(*editor, {"scene=valley"});
  EXPECT_EQ(editor->settings().clip, (Clip{0.1F, 200}));
}

TEST(ImportedProject, GoesBackToGodotWithItsSkyAndNamesWhatIsLeftOut) {
  const auto exported = [](const Editor& editor) {
    static World world;
    Frame frame = describeFrame(editor.settings(), {0, 0, 320, 160}, world);
    frame.leftOut = editor.place().imported->leftOut;
    return exportFog(firstTarget(editor.settings().engine), exportSubject(frame));
  };
  const std::string text =
      kEnvironment + std::string(
                         "background_mode = 2\nsky = SubResource(\"Sky_1\")\ntonemap_mode = 2\n"
                         "fog_enabled = true\nfog_density = 0.02\nfog_sky_affect = 0.25\n");
  const auto editor = afterImport(text);
  EXPECT_TRUE(sceneInfo(editor->settings().scene).outdoors);
  const Export whole = exported(*editor);
  EXPECT_STREQ(whole.verdict, kLooksTheSame);
  for (const char* part : {"Filmic", "fog_density = 0.02\n", "fog_sky_affect = 0.25\n"}) {
    EXPECT_NE(whole.code.find(part), std::string::npos) << whole.code;
  }
  EXPECT_EQ(whole.code.find("background"), std::string::npos);

  const Export part =
      exported(*afterImport(text + "fog_aerial_perspective = 0.5\nfog_height_density = 0.5\n"));
  EXPECT_EQ(std::string_view(part.verdict).find("same"), std::string::npos);
  EXPECT_NE(part.points[0].find("fog_aerial_perspective, fog_height_density"), std::string::npos);
}

}  // namespace
}  // namespace foglab
