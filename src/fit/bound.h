#pragma once

#include "fit/subject.h"

namespace foglab {

// The most by which a pixel under `drawn` can differ from the subject's, in 8-bit levels, anywhere
// between the clip planes. `rounding` is what the project's buffers can add.
int errorBound(ExportSubject subject, const Atmosphere& drawn, float rounding = 0);

// Whether that is only the worst of many samples: tone mapping ties the channels together, and a
// glow that is added does not follow one that is mixed.
bool isSampled(const DrawnFog& wanted, const DrawnFog& drawn);

}  // namespace foglab
