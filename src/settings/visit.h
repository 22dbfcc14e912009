#pragma once

// The settings, and what a visit remembers beside them as it moves between scenes and lessons.

#include "settings/settings.h"

namespace foglab {

// A field of view that nobody chose, and that therefore follows the shape of the screen.
struct Framing {
  float fov = 0;     // the least, as the scene or the lesson has it
  float aspect = 0;  // of the picture that it was last framed for
};

// From this hour on, fog that does not follow the light is too bright to believe.
constexpr float kEvening = 17;

struct Place {
  Settings settings;
  std::optional<Framing> framing;
};

struct Visit {
  Place now;
  std::array<std::optional<Place>, static_cast<std::size_t>(Scene::Count)> scenes;  // as left
  std::optional<Place> beforeLessons;
  std::optional<Place> lastLesson;  // as left, for going straight back to it
};

// `aspect` is the width over the height of the picture.

// With its own fog the first time, and afterwards as it was left. The metric stays.
void enterScene(Visit& visit, Scene scene, float aspect);

void openLesson(Visit& visit, Lesson lesson, float aspect);

// Brings back what was there before the lessons, if anything was.
void closeLesson(Visit& visit, float aspect);

// Back to how the lesson began, or else the scene.
void reset(Visit& visit, float aspect);

// Takes the field of view as the least one, and widens it where the scene's point would be cut off.
void startFraming(Place& place, float aspect);

// Frames again for another shape, unless the visitor or a link has set the view.
void keepFramed(Place& place, float aspect);

}  // namespace foglab
