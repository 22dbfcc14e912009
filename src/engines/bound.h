#pragma once

#include "engines/export.h"

namespace foglab {

// How an export draws what no surface covers.
enum class Backdrop : std::uint8_t { ClearColour, Fogged };

// The most by which a pixel under `drawn` can differ from the subject's, in 8-bit levels.
int errorBound(const ExportSubject& subject, const Atmosphere& drawn, Backdrop backdrop);

}  // namespace foglab
