#pragma once

#include "image/decode.h"

namespace foglab {

// As decodeImage(), for a header that readTga() gave.
std::optional<Decoded> decodeTga(std::string_view file, const Header& header,
                                 const Progress& progress);

}  // namespace foglab
