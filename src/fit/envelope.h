#pragma once

// An engine's fog depends on one length: the distance or the depth. So a whole view
// comes down to the least and the most fog that a picture has at each length.

#include <vector>

#include "fit/subject.h"

namespace foglab {

struct Interval {
  float low = 0;
  float high = 0;
};

// The lengths between the clip planes, for an engine with this metric.
Interval lengthsInView(const ExportSubject& subject, Metric axis);

// F over all of the subject's points at one length. Both ends grow with the length.
Interval amountsAt(const ExportSubject& subject, const DrawnFog& fog, Metric axis, float length);

// The y of the unit rays in the field of view.
Interval climbsInView(const ExportSubject& subject);

// The world heights between the clip planes.
Interval heightsInView(const ExportSubject& subject);

// Stretches F near 0 and 1, where curves have corners and linear light moves fastest.
float warpAmount(float amount);

// Where to halve a stretch of lengths, which may span many powers of ten.
float lengthBetween(float from, float to);

// The cosine between a ray and the sun: the least, and the most as the camera turns about the
// vertical. With `between`, some in between too.
std::vector<float> facingsInView(const ExportSubject& subject, bool between);

// The fog's colour along a ray with that cosine, whose y is `climb`.
glm::vec3 fogColourFacing(Atmosphere atmosphere, float facing, float climb = 0);

// Whether far things blend into the picture's sky, and under this fog stand out from a clear one.
bool cutsOutOfSky(const ExportSubject& subject, const DrawnFog& drawn);

}  // namespace foglab
