#include "ui/lesson_card.h"

#include "engines/shader_source.h"
#include "settings/edits.h"
#include "text/format.h"
#include "ui/chooser.h"
#include "ui/rows.h"

namespace foglab {
namespace {

bool sameGroup(const LessonInfo& a, const LessonInfo& b) {
  return std::string_view(a.group) == b.group;
}

ShortText progressOf(const LessonInfo& lesson) {
  int place = 0;
  int total = 0;
  for (const LessonInfo& other : lessons()) {
    if (sameGroup(other, lesson)) ++total;
    if (&other == &lesson) place = total;
  }
  return format("%s · %d of %d", lesson.group, place, total);
}

void closeButton(Page& page, Rect rect) {
  if (iconButton(page.ui, "lesson-close", rect, Icon::Close,
                 "Closes the lesson and keeps the picture.", Emphasis::Quiet)) {
    page.edit(SetValue{Key::Lesson, kUnset});
  }
}

// Takes its room from the right of `row`.
void backAndNext(Page& page, const LessonInfo& lesson, Rect& row) {
  Ui& ui = page.ui;
  const bool isLast = &lesson == &lessons().back();
  if (button(ui, "lesson-next", cutRight(row, 62), isLast ? "Done" : "Next",
             isLast ? "Closes the last lesson." : "The next lesson (N).", Emphasis::Accent)) {
    page.edit(StepLesson{1});
  }
  if (&lesson != lessons().data() &&
      button(ui, "lesson-back", cutRight(row, 58), "Back", "The lesson before (B).")) {
    page.edit(StepLesson{-1});
  }
}

void switches(Page& page, const LessonInfo& lesson, Rect row) {
  int number = 0;
  for (const LessonSwitch& lessonSwitch : lesson.switches) {
    if (lessonSwitch.label == nullptr) return;
    if (toggleSwitch(page.ui, format("lesson-switch=%d", ++number).get(),
                     cutLeft(row, switchWidth(lessonSwitch.label), 16),
                     isOn(lessonSwitch, page.settings), lessonSwitch.label, nullptr)) {
      page.edit(FlipSwitch{static_cast<std::size_t>(number - 1)});
    }
  }
}

}  // namespace

void drawLessonStrip(Page& page) {
  if (!page.settings.lesson) return;
  const LessonInfo& lesson = lessonInfo(*page.settings.lesson);
  Rect strip = page.ui.layout.strip;
  fill(rectAt(strip.Max.x - 1, strip.Min.y, 1, strip.GetHeight()), ink::kLine, 0);
  strip.Expand({-ImMax(20.0F, ImFloor(strip.GetWidth() / 2 - 520)), -14});

  Rect side = cutRight(strip, 376, 24);
  Column code{side.Min.x, side.Min.y, side.GetWidth()};
  Rect top = code.take(26, 4);
  closeButton(page, cutRight(top, 28));
  drawText(top, Font::Small, ink::kDim, "From the shader that draws this");
  codeBlock(code, glslFunction(lesson.function), 7);

  Column text{strip.Min.x, strip.Min.y, strip.GetWidth()};
  const Rect title = text.take(26, 6);
  drawText(title, Font::Title, ink::kText, lesson.choice.label);
  drawText(title, Font::Small, ink::kAccent, progressOf(lesson).get(), Align::Right);
  paragraph(text, Font::Body, ink::kText, lesson.choice.help);
  Rect row = rectAt(strip.Min.x, strip.Max.y - 30, strip.GetWidth(), 30);
  backAndNext(page, lesson, row);
  switches(page, lesson, row);
}

void drawLessonText(Page& page, Column& column) {
  if (!page.settings.lesson) return;
  const LessonInfo& lesson = lessonInfo(*page.settings.lesson);
  fill(column.take(1, kGap), ink::kLine, 0);
  Rect row = column.take(30, 4);
  closeButton(page, cutRight(row, 28));
  backAndNext(page, lesson, row);
  drawText(row, Font::Small, ink::kAccent, progressOf(lesson).get());
  paragraph(column, Font::Bold, ink::kText, lesson.choice.label);
  paragraph(column, Font::Small, ink::kText, lesson.choice.help);
  column.y += kGap;
  if (lesson.switches[0].label != nullptr) {
    switches(page, lesson, column.take(page.ui.controlHeight(), 2));
  }
  fill(column.take(1, kGap), ink::kLine, 0);
}

void drawLessonCode(Page& page, Column& column) {
  if (!page.settings.lesson) return;
  drawText(column.take(24, 0), Font::Small, ink::kDim, "From the shader that draws this");
  codeBlock(column, glslFunction(lessonInfo(*page.settings.lesson).function), 14);
}

void lessonMenu(Page& page, Rect anchor, bool open) {
  Options options;
  const LessonInfo* before = nullptr;
  for (const LessonInfo& lesson : lessons()) {
    options.add({&lesson.choice, lesson.choice.label, static_cast<double>(options.total),
                 before != nullptr && sameGroup(*before, lesson) ? nullptr : lesson.group});
    before = &lesson;
  }
  const Setting& row = setting(Key::Lesson);
  if (const auto picked =
          menu(page.ui, row.key, anchor, open, options.all(), row.field.get(page.settings))) {
    change(page, row, *picked);
  }
}

}  // namespace foglab
