#include "app/reports.h"

#include "app/json.h"
#include "engines/shader_source.h"
#include "scenes/scenes.h"
#include "settings/edits.h"
#include "settings/presentation.h"
#include "settings/values.h"
#include "ui/chooser.h"

namespace foglab {
namespace {

// In the order of enum Kind.
constexpr std::array kKinds{"number", "number", "toggle", "choice", "colour"};

std::string choiceReport(const Choice& choice, const char* label) {
  return Json().text("name", choice.name).text("label", label).object();
}

std::string fieldReport(const Setting& row, const Settings& settings) {
  Json field;
  field.number("id", static_cast<int>(row.id));
  field.text("key", row.key).text("label", labelOf(row, settings)).text("help", row.help);
  field.text("kind", kKinds[static_cast<std::size_t>(row.kind)]);
  field.text("section", kSectionTitles[static_cast<std::size_t>(row.section)]);
  field.text("takes", describeValues(row));
  field.flag("applies", applies(row, settings));
  if (row.kind != Kind::Choice) return field.text("value", writeValue(row, settings)).object();

  Json choices;
  const Options options = optionsOf(row, settings);
  for (const Option& option : options.all()) {
    choices.raw(nullptr, choiceReport(*option.choice, option.label));
  }
  field.text("value", choiceAt(row, shownValue(row, settings)).name);
  return field.raw("choices", choices.array()).object();
}

std::string lessonReport(const LessonInfo& lesson, const Settings& settings) {
  Json switches;
  for (const LessonSwitch& one : lesson.switches) {
    if (one.label == nullptr) continue;
    switches.raw(nullptr, Json().text("label", one.label).flag("on", isOn(one, settings)).object());
  }
  Json report;
  report.text("title", lesson.choice.label).text("text", lesson.choice.help);
  return report.text("code", glslFunction(lesson.function))
      .raw("switches", switches.array())
      .object();
}

}  // namespace

std::string formReport(const Settings& settings) {
  Json fields;
  for (const Setting& row : settingsTable()) fields.raw(nullptr, fieldReport(row, settings));
  Json exports;
  for (const ExportTargetInfo& target : targets()) {
    exports.raw(nullptr, choiceReport(target.choice, target.choice.label));
  }
  Json report;
  report.raw("fields", fields.array()).raw("targets", exports.array());
  report.text("caption", sceneInfo(settings.scene).choice.help);
  if (settings.lesson) report.raw("lesson", lessonReport(lessonInfo(*settings.lesson), settings));
  return report.object();
}

std::string controlsReport(const Ui& ui) {
  Json report;
  for (const Control& control : ui.controls) report.rect(control.name.data(), control.rect);
  return report.object();
}

std::string probeReport(const Probe& probe) {
  if (!probe.reading) return "null";
  const Reading& reading = *probe.reading;
  Json report;
  report.number("depth", reading.depth).number("distance", reading.distance);
  report.number("d", reading.d).number("amount", reading.amount);
  report.levels("surface", reading.surface).levels("fog", reading.fogColour);
  return report.levels("result", probe.result).flag("water", probe.beneath.has_value()).object();
}

std::string exportReport(const Export& result) {
  return Json()
      .text("code", result.code)
      .number("error", result.error)
      .text("notes", result.notes)
      .object();
}

}  // namespace foglab
