#pragma once

#include <cstdint>
#include <string_view>

#include "image/exif.h"

namespace foglab {

enum class Decoder { None, Stb, Tga, Browser };

// What a file's structure tells, without decoding a pixel or allocating anything.
struct Header {
  std::string_view format;  // "PNG"; empty if the file is no image that we know
  Decoder decoder = Decoder::None;
  std::uint64_t width = 0;  // as stored, and below 2^32
  std::uint64_t height = 0;
  bool complete = false;  // the file is as long as its structure says
  Orientation orientation;
  bool hasProfile = false;   // or a gamma or primaries other than sRGB's, which stb_image ignores
  std::string_view pngExif;  // the whole chunk
};

// Goes by the content alone, since names and MIME types are often wrong.
Header readHeader(std::string_view file);

}  // namespace foglab
