#pragma once

// An engine's fog depends on one length: the distance or the depth. So a whole scene
// comes down to the least and the most fog that a picture has at each length.

#include "engines/export.h"

namespace foglab {

struct Interval {
  float low = 0;
  float high = 0;
};

// The lengths at which the subject can show a surface, for an engine with this metric.
Interval lengthsInView(const ExportSubject& subject, Metric axis);

// F over all of the subject's points at one length. Both ends grow with the length.
Interval amountsAt(const ExportSubject& subject, const Fog& fog, Metric axis, float length);

// The y of the unit rays in the field of view.
Interval climbsInView(const ExportSubject& subject);

// Whether the background is more than a clear colour: it glows, or a layer of mist covers it.
bool backgroundVaries(const ExportSubject& subject);

}  // namespace foglab
