#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "image/header.h"
#include "image/image.h"

namespace foglab {

// Is told how much of the file the decoder has consumed, in percent, each time that changes.
using Progress = std::function<void(int percent)>;

// Makes a texture of a file whose header refuseHeader() has passed. Nothing if stb_image fails.
std::optional<Image> decodeWithStb(std::string_view file, const Header& header,
                                   const Progress& progress);

}  // namespace foglab
