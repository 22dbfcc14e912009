
#include "fit/fit.h"
#include "ui/chooser.h"
#include "ui/rows.h"
#include "ui/tabs.h"

namespace foglab {
namespace {

bool isFit(ExportTarget target) { return targetInfo(target).kind == CodeKind::BuiltIn; }

bool previewsFit(const Settings& settings) { return settings.compare && settings.variants[0].fit; }

// A preview that a link or an import starts says which engine the visitor has in mind.
void followSettings(ExportChoice& choice, const Settings& settings) {
  if (std::exchange(choice.previewed, settings.engine) != settings.engine &&
      settings.engine != Engine::None && !choice.picked) {
    choice.engine = settings.engine;
    choice.target = firstTarget(settings.engine);
  }
  if (!previewsFit(settings)) return;
  choice.target = *settings.variants[0].fit;
  choice.engine = targetInfo(choice.target).engine;
}

// The picture beside the original goes along with the choice.
void choose(Page& page, ExportTarget target) {
  page.ui.exporting.target = target;
  if (previewsFit(page.settings)) {
    page.set(Key::RightFit, isFit(target) ? static_cast<double>(target) : kUnset);
  }
}

void pickEngine(Page& page) {
  Options options;
  for (std::size_t i = 1; i <= engines().size(); ++i) {
    const EngineInfo& engine = engines()[i % engines().size()];  // plain GLSL goes last
    const Choice& choice = engine.targets[0].choice;
    options.add({&choice, choice.label, static_cast<double>(idOf(engine))});
  }
  if (const auto picked =
          chips(page.ui, "export", options.all(), static_cast<double>(page.ui.exporting.engine))) {
    page.ui.exporting.engine = static_cast<Engine>(static_cast<int>(*picked));
    page.ui.exporting.picked = true;
    choose(page, firstTarget(page.ui.exporting.engine));
  }
}

void tickSetUp(Page& page) {
  const EngineInfo& engine = engineInfo(page.ui.exporting.engine);
  const auto tick = [&](Key key, const char* text) {
    const Setting& row = setting(key);
    const bool on = row.field.get(page.settings) != 0;
    if (text != nullptr && checkbox(page.ui, row.key, on, text, row.help)) page.set(key, !on);
  };
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {kGap, 0});
  tick(Key::Post, engine.postLabel);
  tick(Key::Tonemap, engine.acesLabel);
  ImGui::PopStyleVar();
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
  paragraph(result.notes.c_str());
  ImGui::PopTextWrapPos();
  ImGui::EndPopup();
}

void tuneInEngineTerms(Page& page, Engine engine) {
  Settings tuned = page.settings;
  tuned.fog = inEngineTerms(engine, exportSubject(page.frame));
  tuned.windowFog.reset();
  tuned.engine = engine;
  tuned.fogFollowsLight = false;
  page.edit(Replace{tuned});
}

// `name` is for a target that has a button of its own name already.
void targetButton(Page& page, ExportTarget target, const char* text, float width,
                  const char* name = nullptr) {
  const Choice& choice = targetInfo(target).choice;
  if (button(page.ui, name != nullptr ? name : format("export=%s", choice.name).get(), text,
             choice.help, Emphasis::Plain, width)) {
    choose(page, target);
  }
}

void waysOut(Page& page, const Export& result) {
  const Engine engine = page.ui.exporting.engine;
  const ExportTarget target = page.ui.exporting.target;
  const float leftWidth = ImFloor(ImGui::GetContentRegionAvail().x * 0.44F);
  std::vector<const TargetInfo*> shaders;
  for (const TargetInfo& other : targets()) {
    if (other.engine == engine && !isFit(other.id) && other.id != target) shaders.push_back(&other);
  }
  if (target != firstTarget(engine)) {
    targetButton(page, firstTarget(engine), "Built-in fog", leftWidth, "export-built-in");
    if (shaders.empty()) return;
    ImGui::SameLine();
    return targetButton(page, shaders[0]->id, shaders[0]->button, -FLT_MIN);
  }
  if (engine == Engine::None) return;
  if (result.error <= kExact) {
    if (page.settings.engine == engine &&
        button(page.ui, "export-sliders", "Drag its own settings", "They are in the Fog tab.",
               Emphasis::Plain, -FLT_MIN)) {
      reveal(page.ui.panel, Key::Curve);
    }
    return;
  }
  if (page.settings.engine != engine) {
    if (button(page.ui, "export-tune", "Tune in its terms",
               "Gives you the engine's own settings to drag, starting from this fit. What you see "
               "is then what it draws.",
               Emphasis::Plain, leftWidth)) {
      tuneInEngineTerms(page, engine);
    }
    ImGui::SameLine();
  }
  if (!shaders.empty()) return targetButton(page, shaders[0]->id, "Take the shader", -FLT_MIN);
  targetButton(page, firstTarget(Engine::None), "Take the GLSL", -FLT_MIN, "export-exact");
}

Slot leaveRoom(Ui& ui, const char* name, float height) {
  ImGui::Dummy({ImGui::GetContentRegionAvail().x, height});
  Slot slot{itemRect(), itemRect()};
  slot.visible.ClipWithFull(ImGui::GetCurrentWindow()->ClipRect);
  listControl(ui, name, slot.rect);
  return slot;
}

void copyRow(Page& page, ExportTarget target, const Export& result) {
  Ui& ui = page.ui;
  if (button(ui, "copy-code", "Copy code", "Copies all of the code above.", Emphasis::Accent,
             104)) {
    ui.ask(Request::CopyCode, result.code.c_str());
  }
  ImGui::SameLine();
  if (button(ui, "show-code", "Read all", "Shows the whole code in a larger window.")) {
    ui.ask(Request::ShowCode, result.code.c_str());
  }
  if (!isFit(target)) return;
  alignRight(textWidth(Font::Body, "Preview") + ImGui::GetFrameHeight() + 1);
  const bool on = previewsFit(page.settings);
  if (checkbox(ui, "right-fit", on, "Preview", "Shows what this code draws beside the original.")) {
    page.set(Key::RightFit, on ? kUnset : static_cast<double>(target));
  }
}

}  // namespace

void drawEngineTab(Page& page) {
  constexpr float kPasteHeight = 46;
  Ui& ui = page.ui;
  followSettings(ui.exporting, page.settings);
  pickEngine(page);
  tickSetUp(page);
  const ExportTarget target = ui.exporting.target;
  const Export& result = cachedExport(page.exports, target, page.frame);
  if (ui.exporting.code != result.code) ui.exporting.code = result.code;
  verdict(page, result);
  waysOut(page, result);

  // The code takes the height that is left, so Copy stays in one place from engine to engine.
  const float line = ImGui::GetFrameHeightWithSpacing();
  const bool roomy = ImGui::GetWindowHeight() > 440;
  const float below = line + (roomy ? kPasteHeight + line + 2 * kGap : 0) + 14;
  ui.output.code = leaveRoom(
      ui, "code", ImMax(ImGui::GetWindowHeight() - ImGui::GetCursorPosY() - below, 52.0F));
  copyRow(page, target, result);
  ImGui::Dummy({0, 0});
  ui.output.paste = leaveRoom(ui, "paste", kPasteHeight);
  settingRow(page, Key::Engine);
}

}  // namespace foglab
