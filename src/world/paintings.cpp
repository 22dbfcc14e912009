#include "world/textures.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/geometric.hpp>

namespace foglab {
namespace {

constexpr int kTileSide = 512;

// An ink, from the band above down to `bottom`.
struct PosterBand {
  double bottom;
  glm::ivec3 ink;
};

double halfChord(double radius, double offset) {
  return std::sqrt(std::max(radius * radius - offset * offset, 0.0));
}

// The poster along a vertical line. x and y run from the top left, 0 to 1.
std::array<PosterBand, 12> posterBands(double x) {
  constexpr glm::ivec3 kFrame{27, 48, 74};
  constexpr glm::ivec3 kLine{255, 236, 200};
  constexpr glm::ivec3 kSky{236, 96, 62};
  constexpr glm::ivec3 kHalo{246, 138, 66};
  const auto halfHeightInside = [&](double cornerRadius) {
    const double intoCorner = std::max(std::abs(x - 0.5) - 0.37, 0.0);
    return intoCorner > cornerRadius ? 0 : 0.37 + halfChord(cornerRadius, intoCorner);
  };
  const auto hill = [&](double at, double top, double slope) {
    return top + slope * glm::length(glm::dvec2(x - at, 0.02));
  };
  const double frame = halfHeightInside(0.075);
  const double line = halfHeightInside(0.058);
  const double near = std::min(0.5 + line, 0.8 + 0.035 * std::sin(x * 7 + 2.4));
  const double middle = std::min({near, hill(0.72, 0.57, 0.62), hill(0.16, 0.68, 0.45)});
  const double far = std::min({middle, hill(0.3, 0.44, 0.8), hill(0.92, 0.5, 0.7)});
  const double halo = halfChord(0.25, x - 0.57);
  const double sun = halfChord(0.165, x - 0.57);
  return {{{0.5 - frame, kFrame},
           {0.5 - line, kLine},
           {std::min(0.39 - halo, far), kSky},
           {std::min(0.39 - sun, far), kHalo},
           {std::min(0.39 + sun, far), {255, 205, 96}},
           {std::min(0.39 + halo, far), kHalo},
           {far, kSky},
           {middle, {178, 62, 72}},
           {near, {32, 112, 126}},
           {0.5 + line, {22, 76, 100}},
           {0.5 + frame, kLine},
           {1, kFrame}}};
}

// From 0 to 1.
double cobbleHash(std::uint32_t x, std::uint32_t y) {
  std::uint32_t hash = (x * 0x27d4eb2dU) ^ ((y + 57) * 0x165667b1U);
  hash = (hash ^ hash >> 15U) * 0x85ebca6bU;
  return (hash ^ hash >> 13U) / 0x1p32;
}

// The wall is four cells wide and high, with a cobble in each.
double cobbleBrightness(double x, double y) {
  double nearest = HUGE_VAL;
  double next = HUGE_VAL;
  double face = 0;
  for (int neighbour = 0; neighbour < 9; ++neighbour) {
    const int column = static_cast<int>(x * 4) + neighbour % 3 - 1;
    const int row = static_cast<int>(y * 4) + neighbour / 3 - 1;
    const int u = column & 3;
    const int v = row & 3;
    const double dx = x * 4 - column - 0.15 - 0.7 * cobbleHash(u, v);
    const double dy = y * 4 - row - 0.15 - 0.7 * cobbleHash(v + 9, u);
    const double away = std::sqrt(dx * dx + dy * dy);
    next = std::min(next, std::max(nearest, away));
    if (away >= nearest) continue;
    nearest = away;
    face = 0.5 + 0.3 * cobbleHash(u + 31, v) - 0.14 * (dx + dy);
  }
  const double bevel = std::min((next - nearest) / 0.2, 1.0);
  return 0.08 + (face - 0.08) * std::sqrt(bevel * (2 - bevel));
}

Image whiteImage(int side) {
  return {side, std::vector<std::uint8_t>(std::size_t{4} * side * side, 255)};
}

}  // namespace

Image paintTile() {
  // Four samples on a rotated grid smooth the edges.
  constexpr auto kSamples =
      std::to_array<glm::dvec2>({{0.375, 0.125}, {0.875, 0.375}, {0.625, 0.875}, {0.125, 0.625}});
  Image image = whiteImage(kTileSide);
  for (int x = 0; x < kTileSide; ++x) {
    // Only the changes down the column are noted, so a band costs the same however tall it is.
    std::array<glm::ivec3, kTileSide + 1> changes{};
    for (const glm::dvec2 offset : kSamples) {
      int top = 0;
      for (const PosterBand& band : posterBands((x + offset.x) / kTileSide)) {
        changes[top] += band.ink;
        top = std::max(top, static_cast<int>(std::ceil(band.bottom * kTileSide - offset.y)));
        changes[top] -= band.ink;
      }
    }
    glm::ivec3 sum(2);  // rounds the mean
    for (int y = 0; y < kTileSide; ++y) {
      sum += changes[y];
      std::uint8_t* texel = &image.pixels[std::size_t{4} * (y * kTileSide + x)];
      texel[0] = static_cast<std::uint8_t>(sum.r >> 2);
      texel[1] = static_cast<std::uint8_t>(sum.g >> 2);
      texel[2] = static_cast<std::uint8_t>(sum.b >> 2);
    }
  }
  return image;
}

Image paintStone() {
  constexpr int kSide = 128;
  constexpr int kShades = 40;
  Image image = whiteImage(kSide);
  std::uint8_t* channel = image.pixels.data();
  for (int y = 0; y < kSide; ++y) {
    for (int x = 0; x < kSide; ++x, ++channel) {
      const double brightness = cobbleBrightness((x + 0.5) / kSide, (y + 0.5) / kSide);
      const int grain = cobbleHash(x / 2, y / 2) > 0.8 ? 1 : 0;
      const int shade = static_cast<int>(std::round(brightness * (kShades - 1))) - grain;
      for (const int tint : {218, 196, 168}) {
        *channel++ = static_cast<std::uint8_t>(14 + (tint * shade + kShades / 2) / kShades);
      }
    }
  }
  return image;
}

}  // namespace foglab
