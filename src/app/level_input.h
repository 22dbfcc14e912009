#pragma once

// A level arrives a texture or a piece at a time, so that no step holds the page for long. The
// arrays come through browser::takeBytes(). Until it is finished, the last level stays.

#include "app/app.h"

namespace foglab {

// Forgets an unfinished one.
void startLevel(App& app);

// Both are false if memory has run out. `map` is an index into the textures so far, or -1.
bool addTexture(App& app, ColourMap map);
bool addPiece(App& app, Batch piece, std::size_t vertices, std::size_t indices, int map);

// Returns whether its first view sees any of it.
bool finishLevel(App& app, std::string_view name);

}  // namespace foglab
