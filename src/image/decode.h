#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string_view>

#include "image/header.h"
#include "image/square.h"

namespace foglab {

// Is told how much of the file the decoder has consumed, in percent, each time that changes.
using Progress = std::function<void(int percent)>;

struct Decoded {
  std::shared_ptr<std::uint8_t> memory;  // that the picture points into
  Picture picture;
};

// For a file whose header refuseHeader() has passed. Nothing if it proves damaged.
std::optional<Decoded> decodeImage(std::string_view file, const Header& header,
                                   const Progress& progress);

// Its part for TGA.
std::optional<Decoded> decodeTga(std::string_view file, const Header& header,
                                 const Progress& progress);

}  // namespace foglab
