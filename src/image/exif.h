#pragma once

#include <string_view>

namespace foglab {

// How to get the upright picture from the stored one: first mirror, then transpose.
struct Orientation {
  bool mirrorX = false;
  bool mirrorY = false;
  bool transpose = false;

  bool operator==(const Orientation&) const = default;
};

// Reads an EXIF block, which starts with a TIFF header. One that makes no sense means upright.
Orientation exifOrientation(std::string_view exif);

}  // namespace foglab
