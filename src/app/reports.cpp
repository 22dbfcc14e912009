#include "app/reports.h"

#include "app/json.h"
#include "lessons/quotes.h"
#include "settings/edits.h"
#include "settings/presentation.h"
#include "settings/values.h"
#include "ui/access.h"
#include "ui/shortcuts.h"

namespace foglab {
namespace {

Rect inCssPixels(Rect rect, const Ui& ui) {
  return {rect.Min * ui.layout.zoom, rect.Max * ui.layout.zoom};
}

// As a person would type it.
std::string typedText(const Setting& row, const Settings& settings) {
  if (row.id != Key::FogColour) return writeValue(row, settings);
  return format("%06x", static_cast<unsigned>(controlValue(row, settings))).get();
}

std::string widgetReport(const App& app, const char* name, Rect rect) {
  const ImGuiWindow& window = *ImGui::GetCurrentWindowRead();
  Json report;
  report.text("name", name).rect("rect", inCssPixels(rect, app.ui));
  report.flag("inView", window.ClipRect.Contains(rect.GetCenter()));
  if ((window.Flags & ImGuiWindowFlags_Popup) != 0) {
    report.rect("popup", inCssPixels(window.Rect(), app.ui));
  }
  if (const Setting* row = settingOfWidget(name)) {
    report.number("key", static_cast<int>(row->id)).text("label", labelOf(*row, app.settings()));
    report.text("value", typedText(*row, app.settings()));
  }
  return report.object();
}

std::string lessonReport(const LessonInfo& lesson, const Settings& settings) {
  Json switches;
  for (const LessonSwitch& one : lesson.switches) {
    switches.raw(nullptr, Json().text("label", one.label).flag("on", isOn(one, settings)).object());
  }
  Json sliders;
  for (const Key key : lesson.controls) {
    const Setting& row = setting(key);
    if (row.kind != Kind::Number) continue;
    Json slider;
    slider.number("id", static_cast<int>(key)).text("label", row.label).text("help", row.help);
    slider.text("value", typedText(row, settings));
    slider.number("position",
                  sliderPosition(usualTrack(row, settings), controlValue(row, settings)));
    sliders.raw(nullptr, slider.object());
  }
  int place = 0;
  int total = 0;
  for (const LessonInfo& other : lessons()) {
    if (std::string_view(other.group) == lesson.group) ++total;
    if (&other == &lesson) place = total;
  }
  Json report;
  report.text("group", lesson.group).number("place", place).number("total", total);
  report.flag("isFirst", &lesson == lessons().data()).flag("isLast", &lesson == &lessons().back());
  report.text("title", lesson.choice.label).text("text", lesson.choice.help);
  const Quote quote = quoteOf(lesson);
  report.text("code", quote.code).text("language", quote.language);
  return report.raw("sliders", sliders.array()).raw("switches", switches.array()).object();
}

}  // namespace

std::string widgetsReport(App& app) {
  struct Listening {
    const App* app;
    unsigned pass;
    Json entries;
  };
  static Listening* listening = nullptr;
  Listening heard{&app, app.passes};
  listening = &heard;
  keyboardAccess() = {
      .onWidget =
          [](const char* name, Rect rect) {
            // Only the last pass counts.
            const unsigned pass = listening->app->passes;
            if (std::exchange(listening->pass, pass) != pass) listening->entries = {};
            listening->entries.raw(nullptr, widgetReport(*listening->app, name, rect));
          },
      .onTrait =
          [](Trait trait) {
            listening->entries.raw(nullptr, Json().text(trait.name, trait.value).object());
          }};
  settle(app);
  keyboardAccess() = {};
  listening = nullptr;
  return heard.entries.array();
}

std::string overlaysReport(const App& app) {
  const Ui& ui = app.ui;
  const Settings& settings = app.settings();
  Json report;
  if (!settings.ui) return report.object();
  const PageLayout layout = layOutPage(settings, app.canvas.cssSize);
  const auto slot = [&](const Slot& room) {
    Json place;
    return place.rect("rect", inCssPixels(room.rect, ui))
        .rect("visible", inCssPixels(room.visible, ui));
  };
  report.number("zoom", layout.zoom).rect("floating", inCssPixels(ui.output.floating, ui));
  report.rect("panel", inCssPixels(layout.panel, ui));
  if (settings.lesson) {
    Json lesson = slot({layout.lesson, layout.lesson});
    report.raw(
        "lesson",
        lesson.raw("content", lessonReport(lessonInfo(*settings.lesson), settings)).object());
  }
  report.raw("looks", slot(ui.output.looks).object());
  if (ui.panel.tab == Tab::Engine) {
    report.raw("code", slot(ui.output.code).text("content", ui.exporting.code).object());
    report.raw("paste", slot(ui.output.paste).object());
  }
  return report.object();
}

std::string faultsReport(const Place& place) {
  Json faults;
  for (const Diagnosis& it : diagnose(place)) {
    Json fault;
    fault.number("id", static_cast<int>(it.fault)).text("line", it.line).text("cure", it.cure);
    faults.raw(nullptr, fault.text("lesson", it.lesson).object());
  }
  return Json()
      .flag("isImported", place.imported.has_value())
      .raw("faults", faults.array())
      .object();
}

std::string controlsReport(const Ui& ui) {
  Json report;
  for (const Control& control : ui.output.controls) {
    report.rect(control.name.data(), inCssPixels(control.rect, ui));
  }
  return report.object();
}

std::string probeReport(const Probe& probe) {
  if (!probe.reading) return "null";
  const Reading& reading = *probe.reading;
  Json report;
  report.number("depth", reading.depth).number("distance", reading.distance);
  report.number("d", reading.d).number("amount", reading.amount);
  report.levels("surface", reading.surface).levels("fog", reading.fogColour);
  return report.levels("result", probe.result)
      .flag("water", probe.isWater && probe.beneath)
      .object();
}

std::string exportReport(const Export& result) {
  return Json()
      .text("code", result.code)
      .number("error", result.error)
      .flag("sampled", result.sampled)
      .text("notes", result.notes())
      .object();
}

}  // namespace foglab
