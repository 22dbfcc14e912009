#include "image/square.h"

#include <algorithm>
#include <vector>

namespace foglab {
namespace {

// Smaller pictures are enlarged here, with hard edges, so that the GPU's filter cannot smear them.
constexpr int kSmallestSide = 256;
constexpr int kLargestSide = 2048;
constexpr int kMidGrey = 128;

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

// Adds a row of pixels, laid over mid-grey, to running RGB sums.
template <int Channels>
void addRow(const std::uint8_t* pixel, std::uint32_t weight, std::vector<glm::uvec3>& sums) {
  for (glm::uvec3& sum : sums) {
    glm::uvec3 colour(pixel[0]);
    if constexpr (Channels >= 3) colour = {pixel[0], pixel[1], pixel[2]};
    if constexpr (Channels % 2 == 0) {
      const std::uint32_t alpha = pixel[Channels - 1];
      if (alpha < 255) colour = (colour * alpha + (kMidGrey * (255 - alpha) + 127)) / 255U;
    }
    sum += colour * weight;
    pixel += Channels;
  }
}

std::size_t uprightIndex(int x, int y, int side, Orientation orientation) {
  if (orientation.mirrorX) x = side - 1 - x;
  if (orientation.mirrorY) y = side - 1 - y;
  return orientation.transpose ? x * side + y : y * side + x;
}

}  // namespace

Square centreSquare(int width, int height) {
  const int side = std::min(width, height);
  return {(width - side) / 2, (height - side) / 2, side};
}

// Each texel is the mean of the area that it covers: of the stored values, as in the mipmaps.
Image squareTexture(const Picture& picture, Orientation orientation) {
  constexpr decltype(&addRow<1>) kAddRow[] = {addRow<1>, addRow<2>, addRow<3>, addRow<4>};
  const Square crop = centreSquare(picture.width, picture.height);
  const int side = textureSide(crop.side);
  const std::vector<Footprint> covered = footprints(crop.side, side);
  const double perArea = 1.0 / crop.side / crop.side;

  Image image{side, std::vector<std::uint8_t>(static_cast<std::size_t>(side) * side * 4, 255)};
  std::vector<glm::uvec3> columns;
  for (int y = 0; y < side; ++y) {
    columns.assign(crop.side, glm::uvec3(0));
    std::size_t row = crop.top + covered[y].first;
    for (const std::uint32_t weight : covered[y].weights) {
      const std::size_t start = (row++ * picture.width + crop.left) * picture.channels;
      kAddRow[picture.channels - 1](picture.pixels + start, weight, columns);
    }
    for (int x = 0; x < side; ++x) {
      glm::dvec3 sum(0);
      const glm::uvec3* column = &columns[covered[x].first];
      for (const double weight : covered[x].weights) sum += glm::dvec3(*column++) * weight;
      const glm::ivec3 rounded(sum * perArea + 0.5);
      std::uint8_t* texel = &image.pixels[uprightIndex(x, y, side, orientation) * 4];
      for (int channel = 0; channel < 3; ++channel) {
        texel[channel] = static_cast<std::uint8_t>(rounded[channel]);
      }
    }
  }
  return image;
}

}  // namespace foglab
