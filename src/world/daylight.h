#pragma once

#include <glm/vec3.hpp>

namespace foglab {

// The light at an hour, as stored sRGB values. At night the sun's part is played by the moon.
struct Daylight {
  glm::vec3 toSun{0, 1, 0};
  glm::vec3 sunlight{0};   // on a surface that faces it
  glm::vec3 ambient{1};    // on any surface
  glm::vec3 sunColour{1};  // of its halo, and of fog that glows
  glm::vec3 zenith{0};
  glm::vec3 horizon{0};
  float sunDisc = 0;  // how plainly the disc shows, 0 to 1
  float stars = 0;
};

Daylight daylightAt(float hour);

// From sunset to sunrise, when fog that does not follow the light is too bright to believe.
bool isNight(float hour);

glm::vec3 litFogColour(glm::vec3 colour, const Daylight& light);

constexpr float kWaterOpacity = 0.75F;

}  // namespace foglab
