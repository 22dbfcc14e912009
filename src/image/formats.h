#pragma once

#include <string_view>

#include "image/header.h"

// One reader per format, for readHeader(). Each walks the whole structure, because decoders fill
// in what a truncated file lacks and report success.
namespace foglab {

Header readPng(std::string_view file);
Header readJpeg(std::string_view file);
Header readGif(std::string_view file);
Header readWebp(std::string_view file);

// These have a weak signature or none. A file of another kind gives an empty `format`.
Header readBmp(std::string_view file);
Header readTga(std::string_view file);
Header readHeif(std::string_view file);  // AVIF and HEIC

}  // namespace foglab
