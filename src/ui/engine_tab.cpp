#include "settings/presentation.h"
#include "ui/chooser.h"
#include "ui/rows.h"
#include "ui/tabs.h"

namespace foglab {
namespace {

constexpr std::size_t kMostPoints = 5;

// A row of choices that are no setting's. Their buttons are named after export targets.
std::optional<double> variantRow(Ui& ui, const char* title, const Options& options, double chosen) {
  if (options.total < 2) return std::nullopt;
  const float left = ImGui::GetCursorPosX();
  label(title);
  ImGui::SameLine(left + kLabelWidth);
  ImGui::PushID(title);
  const auto picked = segmented(ui, "variant", options.all(), chosen);
  ImGui::PopID();
  return picked;
}

// Programs know an engine's button by the names of its setting and of its export.
void listOtherNames(Ui& ui, const EngineInfo& engine) {
  const auto find = [&](const char* key, const char* name) -> std::optional<Rect> {
    for (const Control& control : ui.output.controls) {
      if (std::string_view(control.name.data()) == format("%s=%s", key, name).get()) {
        return control.rect;
      }
    }
    return std::nullopt;
  };
  const char* target = engine.targets[0].choice.name;
  const std::optional<Rect> chip = find("export", target);
  const std::optional<Rect> button = chip ? chip : find("variant", engine.choice.name);
  if (button) listControl(ui, format("engine=%s", engine.choice.name).get(), *button);
  if (button && !chip) listControl(ui, format("export=%s", target).get(), *button);
}

void pickEngine(Page& page) {
  Options names;
  double chosen = 0;
  for (const EngineInfo& engine : engines()) {
    const Engine id = idOf(engine);
    if (id != Engine::None && areVariants(id, idOf((&engine)[-1]))) continue;
    names.add({&engine.targets[0].choice, engine.name, static_cast<double>(id)});
    if (areVariants(id, page.settings.engine)) chosen = static_cast<double>(id);
  }
  if (const auto picked = chips(page.ui, "export", names.all(), chosen);
      picked && *picked != chosen) {
    page.set(Key::Engine, *picked);
  }
}

void setUp(Page& page) {
  const Engine now = page.settings.engine;
  Options variants;
  for (const EngineInfo& engine : engines()) {
    if (!areVariants(idOf(engine), now)) continue;
    variants.add({&engine.choice, engine.variant, static_cast<double>(idOf(engine))});
  }
  if (const auto picked =
          variantRow(page.ui, engineInfo(now).variantLabel, variants, static_cast<double>(now))) {
    page.set(Key::Engine, *picked);
  }
  const Setting& post = setting(Key::Post);
  const bool on = page.settings.project.post;
  if (applies(post, page.settings) &&
      checkbox(page.ui, post.key, on, engineInfo(now).postLabel, post.help)) {
    page.set(Key::Post, !on);
  }
  for (const Key key : {Key::Tonemap, Key::Exposure, Key::White}) settingRow(page, key);
}

// In a short panel the set-up folds into one row, which leaves room for the code.
bool unfoldsSetUp(Page& page) {
  const Settings& settings = page.settings;
  if (settings.engine == Engine::None) return false;
  const ToneMap tonemap = toneMapperIn(settings.engine, settings.project).id;
  disclosure(page.ui, "section=project",
             format("Your project: %s tone mapping",
                    tonemap == ToneMap::None ? "no" : toneMapChoice(tonemap).label)
                 .get(),
             "Its post-processing, tone mapper and exposure.", page.ui.panel.showsProject);
  return page.ui.panel.showsProject;
}

// The code that draws the picture. Where there are several, the visitor picks.
const TargetInfo& pickTarget(Page& page) {
  const Settings& settings = page.settings;
  if (isBuiltIn(settings.engine, settings.project)) return targetInfo(firstTarget(settings.engine));
  const CodeKind kind = settings.engine == Engine::None ? CodeKind::OwnShader : CodeKind::DropIn;
  Options options;
  const TargetInfo* chosen = nullptr;
  for (const TargetInfo& target : targets()) {
    if (target.kind != kind || !areVariants(target.engine, settings.engine)) continue;
    options.add({&target.choice, target.variant, static_cast<double>(target.id)});
    const bool suits = settings.project.post || !target.needsPost;
    if (chosen == nullptr || (target.id == page.ui.exporting.picked && suits)) chosen = &target;
  }
  const char* title = kind == CodeKind::OwnShader ? "Language" : "Renderer";
  if (const auto picked = variantRow(page.ui, title, options, static_cast<double>(chosen->id))) {
    chosen = &targets()[static_cast<std::size_t>(*picked)];
    page.ui.exporting.picked = chosen->id;
    Settings wanted = settings;
    wanted.project.post |= chosen->needsPost;
    page.setAll(chosen->variant, wanted);
  }
  return *chosen;
}

// At most one click that makes the picture and the code agree as the visitor would like.
void offer(Page& page) {
  Ui& ui = page.ui;
  const Settings& settings = page.settings;
  if (uses(settings.fog, UsesMarch)) {
    if (button(ui, "even-layer", "Volume has no code: use its even layer",
               "Switches to Height, which has no patches or shafts.", Emphasis::Accent, -FLT_MIN)) {
      page.set(Key::Curve, Curve::Height);
    }
  } else if (page.editor.canKeepPicture() ||
             (isBuiltIn(settings.engine, settings.project) &&
              settings.fog.from == FogFrom::Colour && exportSubject(page.frame).skyIsFogged)) {
    if (button(ui, "keep-picture", "Keep my picture: take the drop-in",
               "Brings back the fog as you tuned it, in a file that you add to your project.",
               Emphasis::Plain, -FLT_MIN)) {
      page.set(Key::FogCode, FogCode::DropIn);
    }
  }
}

void verdict(Page& page, const Export& result) {
  const float left = ImGui::GetCursorPosX();
  const float room = ImGui::GetContentRegionAvail().x - buttonWidth("Why") + 8;
  label(result.verdict,
        std::string_view(result.verdict) == kLooksTheSame ? ink::kText : ink::kAccent,
        textWidth(Font::Bold, result.verdict) <= room ? Font::Bold : Font::Small);
  ImGui::SameLine(left + room);
  const bool asked = button(page.ui, "export-why", "Why", "The figure, and the reasons for it.",
                            Emphasis::Plain, -FLT_MIN);
  if (!beginPopup(page.ui, "why", asked)) return;
  ImGui::PushTextWrapPos(ImMin(330.0F, page.ui.layout.size.x - 50));
  paragraph(format("A pixel differs by %s %d of its 255 levels.",
                   result.sampled ? "up to about" : "at most", result.error)
                .get(),
            ink::kText);
  for (const std::string& point :
       std::span(result.points).first(ImMin(result.points.size(), kMostPoints))) {
    const ImVec2 at = ImGui::GetCursorScreenPos();
    fill(rectAt(at.x + 1, at.y + 7, 4, 4), ink::kAccent, 2);
    ImGui::SetCursorScreenPos({at.x + 13, at.y});
    paragraph(point.c_str());
  }
  ImGui::PopTextWrapPos();
  ImGui::EndPopup();
}

Slot leaveRoom(Ui& ui, const char* name, float height) {
  ImGui::Dummy({ImGui::GetContentRegionAvail().x, height});
  Slot slot{itemRect(), itemRect()};
  slot.visible.ClipWithFull(ImGui::GetCurrentWindow()->ClipRect);
  listControl(ui, name, slot.rect);
  describe("slot", name, slot.rect);
  return slot;
}

void copyRow(Ui& ui, const TargetInfo& target, const Export& result) {
  if (button(ui, "copy-code", "Copy code", "Copies all of the code.", Emphasis::Accent, 104)) {
    ui.ask(Request::CopyCode, result.code.c_str());
  }
  ImGui::SameLine();
  if (button(ui, "save-code", "Download", "Saves the code as a file.")) {
    ui.ask(Request::SaveCode, (target.fileName + ("\n" + result.code)).c_str());
  }
  ImGui::SameLine();
  if (button(ui, "show-code", "Read all", "Shows the whole code in a larger window.",
             Emphasis::Plain, -FLT_MIN)) {
    ui.ask(Request::ShowCode, result.code.c_str());
  }
}

}  // namespace

void drawEngineTab(Page& page) {
  constexpr float kPasteHeight = 46;
  Ui& ui = page.ui;
  const bool roomy = ImGui::GetWindowHeight() > 440;
  pickEngine(page);
  if (roomy || unfoldsSetUp(page)) setUp(page);
  for (const EngineInfo& engine : engines()) listOtherNames(ui, engine);
  settingRow(page, Key::FogCode);
  const TargetInfo& target = pickTarget(page);
  const Export& result = cachedExport(page.exports, target.id, page.frame);
  if (ui.exporting.code != result.code) ui.exporting.code = result.code;
  offer(page);
  verdict(page, result);

  // The code takes the height that is left, so Copy stays in one place from engine to engine.
  // Where the tab scrolls, Copy comes first.
  if (!roomy) copyRow(ui, target, result);
  const float below = roomy ? ImGui::GetFrameHeightWithSpacing() + kPasteHeight + 2 * kGap + 14 : 8;
  ui.output.code = leaveRoom(
      ui, "code", ImMax(ImGui::GetWindowHeight() - ImGui::GetCursorPosY() - below, 52.0F));
  if (roomy) copyRow(ui, target, result);
  ImGui::Dummy({0, 0});
  ui.output.paste = leaveRoom(ui, "paste", kPasteHeight);
}

}  // namespace foglab
