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
  Orientation orientation;
};

struct Square {
  int left = 0;
  int top = 0;
  int side = 0;
};

// In the stored picture. An odd pixel is cut from the right and the bottom of the mirrored one.
Square centreSquare(int width, int height, Orientation orientation = {});

// Turns a picture's centre square into a texture: upright, over mid-grey and scaled. It goes a few
// rows at a time, so that the caller can show progress in between.
struct Scaling {
  Picture picture;
  Image texture;
  int rowsDone = 0;
};

Scaling startScaling(const Picture& picture);

// Gives the fraction that is done: exactly 1 at the end.
double scaleMore(Scaling& scaling);

}  // namespace foglab
