#include "world/daylight.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/common.hpp>
#include <glm/trigonometric.hpp>

#include "colour/srgb.h"
#include "world/camera.h"

namespace foglab {
namespace {

struct Moment {
  float hour;
  Colour sunlight;
  Colour ambient;
  Colour sunColour;
  Colour zenith;
  Colour horizon;
};

constexpr float kSunrise = 6;
constexpr float kSunset = 18.5F;
// Sun and moon change places at hours when neither gives any light, so that nothing jumps.
constexpr float kMoonset = 4.9F;
constexpr float kMoonrise = 19.4F;
constexpr auto kMoments = std::to_array<Moment>({
    {0, {0x28344c}, {0x18203a}, {0x8496c0}, {0x030716}, {0x111b34}},
    {3.8F, {0x202c44}, {0x1a2642}, {0x7490b8}, {0x040c22}, {0x142844}},
    {kMoonset, {0x000000}, {0x2c4064}, {0x34506c}, {0x0e2448}, {0x3c6484}},
    {5.8F, {0x583444}, {0x5c6c98}, {0xffa0a0}, {0x34609c}, {0xe0b0c4}},
    {6.5F, {0xc88c78}, {0x8494bc}, {0xffd0b0}, {0x5890c8}, {0xfcd0cc}},
    {7.4F, {0xc8ac80}, {0x90a4c0}, {0xffecc4}, {0x5494d4}, {0xe8e4e0}},
    {9.5F, {0xb0a890}, {0x98a6b8}, {0xfffae8}, {0x3c7cd4}, {0xb8d8f0}},
    {12, {0xa8a08c}, {0x9aa4b4}, {0xfffdf2}, {0x2f6fd0}, {0xa9cdf2}},
    {16, {0xb8a27c}, {0x949db2}, {0xfff3d2}, {0x3670c6}, {0xb4d0ec}},
    {17.4F, {0xd89c5c}, {0x8490b4}, {0xffdca8}, {0x3f68b0}, {0xe6d2bc}},
    {18.1F, {0xd87c3c}, {0x6c74a8}, {0xffb678}, {0x3a5298}, {0xf4b48c}},
    {18.6F, {0x70301c}, {0x545484}, {0xff8450}, {0x28356f}, {0xe2837a}},
    {kMoonrise, {0x000000}, {0x30355c}, {0x3a3560}, {0x111a40}, {0x4b4076}},
    {20.6F, {0x222c44}, {0x1c2440}, {0x7486b0}, {0x050a1e}, {0x17233f}},
    {24, {0x28344c}, {0x18203a}, {0x8496c0}, {0x030716}, {0x111b34}},
});

// Degrees up from the horizon, and to the left of straight ahead.
glm::vec3 towards(float elevation, float azimuth) {
  return -(turnY(glm::radians(azimuth)) * turnX(glm::radians(elevation)))[2];
}

glm::vec3 towardsSun(float hour) {
  if (hour >= kMoonrise) return towards(9 + 3.2F * (hour - kMoonrise), 19 - 2 * (hour - kMoonrise));
  if (hour < kMoonset) return towards(23.72F - 3.4F * hour, 9.8F - 5 * hour);
  if (hour < 12) {
    // It rises ahead, where it will set, so it goes round behind the camera to its place at noon.
    const float morning = (hour - kSunrise) / (12 - kSunrise);
    return towards(54 * std::sin(glm::radians(90 * morning)),
                   -4 - 255 * morning * morning * morning);
  }
  const float day = (hour - 12) / (kSunset - 12);
  return towards(54 * std::cos(glm::radians(90 * day)), -9 + 110 * (1 - day) * std::abs(1 - day));
}

}  // namespace

Daylight daylightAt(float hour) {
  std::size_t next = 1;
  while (next + 1 < kMoments.size() && kMoments[next].hour < hour) ++next;
  const Moment& from = kMoments[next - 1];
  const Moment& to = kMoments[next];
  const auto blend = [&](Colour Moment::*part) {
    return glm::mix(toRgb(from.*part), toRgb(to.*part), (hour - from.hour) / (to.hour - from.hour));
  };
  const bool isMorning = hour < 12;
  return {.toSun = towardsSun(hour),
          .sunlight = blend(&Moment::sunlight),
          .ambient = blend(&Moment::ambient),
          .sunColour = blend(&Moment::sunColour),
          .zenith = blend(&Moment::zenith),
          .horizon = blend(&Moment::horizon),
          .sunDisc = std::min(std::abs(hour - (isMorning ? kMoonset : kMoonrise)) * 1.5F, 1.0F),
          .stars = isMorning ? 1 - glm::smoothstep(3.8F, 5.6F, hour)
                             : glm::smoothstep(19.0F, 21.0F, hour)};
}

bool isNight(float hour) { return hour < kSunrise || hour > kSunset; }

glm::vec3 litFogColour(glm::vec3 colour, const Daylight& light) {
  // Fog faces every way, so it gets part of the sun.
  return colour * glm::min(light.ambient + light.sunlight * 0.55F, 1.0F);
}

}  // namespace foglab
