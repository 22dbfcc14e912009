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

// The moon takes over at an hour when neither gives any light, so that nothing jumps.
constexpr float kMoonrise = 19.4F;
constexpr auto kMoments = std::to_array<Moment>({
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
  const float day = (hour - 12) / 6.5F;  // 1 at sunset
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
  return {.toSun = towardsSun(hour),
          .sunlight = blend(&Moment::sunlight),
          .ambient = blend(&Moment::ambient),
          .sunColour = blend(&Moment::sunColour),
          .zenith = blend(&Moment::zenith),
          .horizon = blend(&Moment::horizon),
          .sunDisc = std::min(std::abs(hour - kMoonrise) * 1.5F, 1.0F),
          .stars = glm::smoothstep(19.0F, 21.0F, hour)};
}

glm::vec3 litFogColour(glm::vec3 colour, const Daylight& light) {
  // Fog faces every way, so it gets part of the sun.
  return colour * glm::min(light.ambient + light.sunlight * 0.55F, 1.0F);
}

}  // namespace foglab
