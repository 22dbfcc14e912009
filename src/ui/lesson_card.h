#pragma once

#include "ui/ui.h"

namespace foglab {

// Where there is room the lesson is a strip under the scene. Elsewhere the panel holds its text
// above the controls and its code below them. Each does nothing without a lesson.
void drawLessonStrip(Page& page);
void drawLessonText(Page& page, Column& column);
void drawLessonCode(Page& page, Column& column);

void lessonMenu(Page& page, Rect anchor, bool open);

}  // namespace foglab
