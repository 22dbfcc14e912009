#pragma once

// The settings, and what a visit remembers beside them as it moves between scenes and lessons.

#include <string>

#include "settings/looks.h"

namespace foglab {

// A field of view that nobody chose, and that therefore follows the shape of the screen.
struct Framing {
  float fov = 0;     // the least, as the scene or the lesson has it
  float aspect = 0;  // of the picture that it was last framed for
};

// What an import learnt that no setting holds.
struct ImportNotes {
  bool hasClipNear = false;  // so that plane is the project's, and stays where it is
  bool hasClipFar = false;
  LeftOut leftOut{};
  unsigned faults = 0;  // a bit for each Fault that the fog came with
  Curve curveWhenOn = Curve::Off;
  float givenFar = 0;  // which may be less than near
};

struct Place {
  Settings settings;
  std::optional<Framing> framing;
  std::optional<ImportNotes> imported;  // if its fog is, which then goes along to other scenes
};

// What a switch changed when it went on, for it to put back when it goes off.
template <typename T>
struct Switched {
  T before;
  T after;
};

struct Visit {
  Place now;
  std::array<std::optional<Place>, 2 * static_cast<std::size_t>(Scene::Count)> scenes;
  std::optional<Place> beforeLessons;
  std::optional<Place> lastLesson;                         // as left, for going straight back to it
  std::array<std::optional<Switched<Place>>, 2> switches;  // the open lesson's
  std::optional<Switched<Variant>> rightSide;              // by Compare
  std::optional<Switched<Settings>> dropIn;                // by a value that the engine lacks

  // While the visitor tries engines without tuning, each starts from the first fog.
  struct Trial {
    Settings first;
    Settings last;
    FogCode wanted;
  };
  std::optional<Trial> trial;
};

constexpr const char* kLevelHasSky =
    "A level stands under our sky, so the code sets no background. If your project has no sky, "
    "give its background the fog's colour.";

// A scene as it was left. Imported fog only passes through, so it has a memory of its own.
std::optional<Place>& memoryOf(Visit& visit, Scene scene, bool isImported);

// `aspect` is the width over the height of the picture. A string that is returned says what became
// of the visitor's fog.

// With its own fog the first time, and afterwards as it was left. The metric stays, and so
// does imported fog.
std::string enterScene(Visit& visit, Scene scene, float aspect);

// For a new level in the place of the one on show. Imported fog stays in any case.
std::string renewLevel(Visit& visit, bool keepsFog, float aspect);

// The scene that it leaves keeps its fog. That of the look's own scene is replaced. The visitor's
// level stays on show, and takes an outdoor look's fog and light.
std::string enterLook(Visit& visit, const Look& look, float aspect);

std::string openLesson(Visit& visit, Lesson lesson, float aspect);

// Brings back what was there before the lessons, if anything was.
void closeLesson(Visit& visit, float aspect);

// Back to how the lesson began, or else the scene.
void reset(Visit& visit, float aspect);

// Sizes the world to the fog, but a level keeps its size. A clip plane that is not the project's
// moves if it is in the way.
void fitWorldToImport(Settings& settings, const ImportNotes& notes);

// Takes the field of view as the least one, and widens it where the scene's point would be cut off.
void startFraming(Place& place, float aspect);

// Frames again for another shape, unless the visitor or a link has set the view.
void keepFramed(Place& place, float aspect);

}  // namespace foglab
