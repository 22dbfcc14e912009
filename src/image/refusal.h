#pragma once

#include <cstdint>
#include <string>

#include "image/header.h"

// Why a visitor's file cannot be used, as a clause to follow its name. Empty means that it can.
namespace foglab {

// Needs none of the file's bytes.
std::string refuseFileSize(std::uint64_t bytes);

std::string refuseArea(std::uint64_t width, std::uint64_t height);

// For the header of a file's start alone, so that the rest need not be read.
std::string refuseStart(const Header& header);

std::string refuseHeader(const Header& header);

// For a file that passed the other checks, and that every decoder then failed on.
std::string refuseUndecoded(const Header& header);

}  // namespace foglab
