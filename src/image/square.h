#pragma once

#include <cstdint>

#include "image/exif.h"
#include "image/image.h"

namespace foglab {

// Decoded pixels that someone else owns, top row first and without padding.
struct Picture {
  const std::uint8_t* pixels = nullptr;
  int width = 0;
  int height = 0;
  int channels = 4;  // grey, grey and alpha, RGB or RGBA; alpha is not premultiplied
};

struct Square {
  int left = 0;
  int top = 0;
  int side = 0;
};

Square centreSquare(int width, int height);

// The picture's centre square: upright, over mid-grey and scaled to a texture's size.
Image squareTexture(const Picture& picture, Orientation orientation);

}  // namespace foglab
