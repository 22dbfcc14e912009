// The cubes' own textures. Painting them costs a visit far fewer bytes than the files and their
// decoder would. The tests hold them to the files in assets/, texel for texel.
#pragma once

#include "image/image.h"

namespace foglab {

// A poster of a low sun behind three ridges.
Image paintTile();

// A wall of cobbles that repeats at its edges.
Image paintStone();

}  // namespace foglab
