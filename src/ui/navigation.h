#pragma once

// What drags, the wheel and keys do to the camera. It leaves its orbit only in the visitor's level.

#include "ui/ui.h"

namespace foglab {

inline bool canRoam(const Settings& settings) { return settings.scene == Scene::Own; }

// To three decimals, as a part of the drag under way.
void setRounded(const Ui& ui, Editor& editor, Key key, double value);

// In both, what is under the pointer follows it.
void turnCamera(const Ui& ui, Editor& editor, ImVec2 points);
void panCamera(const Ui& ui, Editor& editor, ImVec2 points);

void zoomCamera(const Ui& ui, Editor& editor, float factor);

// Rightwards, upwards and backwards, in shares of the distance to what the camera circles.
void moveCamera(const Ui& ui, Editor& editor, glm::vec3 step);

// Faces the point at `distance` along a ray from the eye, goes most of the way, and circles it.
void goTo(const Ui& ui, Editor& editor, const Ray& ray, float distance);

}  // namespace foglab
