#pragma once

// Once the visitor has named an engine, the panel keeps the picture one that the code can draw.
// Each function that returns a string says in it what else it changed.

#include <string>

#include "settings/setting.h"
#include "settings/visit.h"

namespace foglab {

// Fits the engine's own fog to the picture, or takes the drop-in. `asked` is the kind of code, if
// that is what the visitor picked.
std::string pickEngine(Visit& visit, Engine engine, std::optional<FogCode> asked);

// enterScene(), renewLevel(), enterLook() and reset(), after which the engine is fitted to the fog
// that they bring.
std::string pickScene(Visit& visit, Scene scene, float aspect);
std::string pickNewLevel(Visit& visit, bool keepsFog, float aspect);
std::string pickLook(Visit& visit, const Look& look, float aspect);
std::string resetFog(Visit& visit, float aspect);

// Whether the engine's own fog has replaced a picture that the drop-in would bring back.
bool canKeepPicture(const Visit& visit);

// Whether an engine's own fog may lack this setting, or some of its values.
bool isDropInKey(Key key);

// With each of those as an engine's own fog draws it.
Settings asDrawn(Settings settings);

// After an edit of one of those: takes the drop-in if the engine cannot draw the new value.
std::string followDropInKey(Visit& visit, const Settings& before, Key key);

std::string dropLackedToneMap(Settings& settings);

// Keeps `background` what the engine is given, where a link would mean the colour on the screen.
void keepBackgroundGiven(Settings& settings);

}  // namespace foglab
