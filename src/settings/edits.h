#pragma once

// Changes made through a control. Unlike a link, they move related settings along.

#include "lessons/lessons.h"
#include "settings/setting.h"

namespace foglab {

// `aspect` is the width over the height of the scene on screen.
void edit(Settings& settings, const Setting& setting, double value, float aspect);

void openLesson(Settings& settings, Lesson lesson, float aspect);

// To the next lesson (1) or the one before (-1). With none open, next is the first; past the
// last it closes the card.
void stepLesson(Settings& settings, int step, float aspect);

bool isOn(const LessonSwitch& lessonSwitch, const Settings& settings);
void flip(const LessonSwitch& lessonSwitch, Settings& settings, float aspect);

// Puts the visitor's image on the cubes, and brings cubes into view if there are none.
void showOwnImage(Settings& settings, float aspect);

// Back to how the lesson began, or else the scene.
void reset(Settings& settings, float aspect);

// Widens the field of view where a narrow screen would cut off the scene's point.
void frameScene(Settings& settings, float aspect);

}  // namespace foglab
