#include "image/square.h"

#include <algorithm>
#include <array>
#include <span>
#include <vector>

namespace foglab {
namespace {

// Smaller pictures are enlarged here, with hard edges, so that the GPU's filter cannot smear them.
constexpr int kSmallestSide = 256;
constexpr int kLargestSide = 2048;
constexpr int kMidGrey = 128;
constexpr int kRowsPerStep = 64;

int textureSide(int pictureSide) {
  int side = kSmallestSide;
  while (side < pictureSide && side < kLargestSide) side *= 2;
  return side;
}

// The pixels that one texel covers along an axis, and how much of each. A pixel is `texels` units
// long and a texel `pixels` units, so the weights are whole numbers that add up to `pixels`.
struct Footprint {
  int first = 0;
  std::vector<std::uint32_t> weights;
};

std::vector<Footprint> footprints(int pixels, int texels) {
  std::vector<Footprint> all(texels);
  for (int texel = 0; texel < texels; ++texel) {
    const int start = texel * pixels;
    const int end = start + pixels;
    all[texel].first = start / texels;
    for (int edge = all[texel].first * texels; edge < end; edge += texels) {
      all[texel].weights.push_back(std::min(end, edge + texels) - std::max(start, edge));
    }
  }
  return all;
}

// A row as RGB over mid-grey: the row itself, or else a copy in `scratch`.
template <int Channels>
const std::uint8_t* opaqueRow(const std::uint8_t* pixel, std::span<std::uint8_t> scratch) {
  if (Channels == 3) return pixel;
  for (std::size_t at = 0; at < scratch.size(); at += 3, pixel += Channels) {
    const unsigned alpha = Channels % 2 == 0 ? pixel[Channels - 1] : 255;
    for (int channel = 0; channel < 3; ++channel) {
      unsigned level = pixel[Channels >= 3 ? channel : 0];
      if (alpha < 255) level = (level * alpha + kMidGrey * (255 - alpha) + 127) / 255;
      scratch[at + channel] = static_cast<std::uint8_t>(level);
    }
  }
  return scratch.data();
}

void addRow(const std::uint8_t* levels, std::uint32_t weight, std::span<std::uint32_t> sums) {
  for (std::size_t i = 0; i < sums.size(); ++i) sums[i] += levels[i] * weight;
}

std::size_t uprightIndex(int x, int y, int side, Orientation orientation) {
  if (orientation.mirrorX) x = side - 1 - x;
  if (orientation.mirrorY) y = side - 1 - y;
  return orientation.transpose ? x * side + y : y * side + x;
}

// Each texel is the mean of the area that it covers: of the stored values, as in the mipmaps.
void scaleRow(Scaling& scaling, const Square& crop, const std::vector<Footprint>& covered, int y) {
  constexpr std::array kOpaqueRow{opaqueRow<1>, opaqueRow<2>, opaqueRow<3>, opaqueRow<4>};
  const Picture& picture = scaling.picture;
  std::vector<std::uint8_t> scratch(static_cast<std::size_t>(crop.side) * 3);
  std::vector<std::uint32_t> columns(scratch.size());
  std::size_t row = crop.top + covered[y].first;
  for (const std::uint32_t weight : covered[y].weights) {
    const std::size_t start = (row++ * picture.width + crop.left) * picture.channels;
    addRow(kOpaqueRow[picture.channels - 1](picture.pixels + start, scratch), weight, columns);
  }

  const std::int64_t area = std::int64_t{crop.side} * crop.side;
  const int side = scaling.texture.side;
  for (int x = 0; x < side; ++x) {
    const std::uint32_t* level = &columns[static_cast<std::size_t>(covered[x].first) * 3];
    std::array<std::int64_t, 3> sums{};
    for (const std::int64_t weight : covered[x].weights) {
      for (std::int64_t& sum : sums) sum += *level++ * weight;
    }
    std::uint8_t* texel =
        &scaling.texture.pixels[uprightIndex(x, y, side, picture.orientation) * 4];
    for (const std::int64_t sum : sums) {
      *texel++ = static_cast<std::uint8_t>((sum + area / 2) / area);
    }
  }
}

}  // namespace

Square centreSquare(int width, int height, Orientation orientation) {
  const int side = std::min(width, height);
  return {(width - side + (orientation.mirrorX ? 1 : 0)) / 2,
          (height - side + (orientation.mirrorY ? 1 : 0)) / 2, side};
}

Scaling startScaling(const Picture& picture) {
  const int side = textureSide(centreSquare(picture.width, picture.height).side);
  return {picture,
          {side, std::vector<std::uint8_t>(static_cast<std::size_t>(side) * side * 4, 255)}};
}

double scaleMore(Scaling& scaling) {
  const Picture& picture = scaling.picture;
  const Square crop = centreSquare(picture.width, picture.height, picture.orientation);
  const int side = scaling.texture.side;
  const std::vector<Footprint> covered = footprints(crop.side, side);
  const int end = std::min(scaling.rowsDone + kRowsPerStep, side);
  while (scaling.rowsDone < end) scaleRow(scaling, crop, covered, scaling.rowsDone++);
  return static_cast<double>(end) / side;
}

}  // namespace foglab
