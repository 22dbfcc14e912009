#include <gtest/gtest.h>

#include "image/square.h"
#include "image_fixtures.h"
#include "random.h"

namespace foglab {
namespace {

Image fromGrey(const std::vector<std::uint8_t>& levels, int width, int height) {
  return squareTexture({levels.data(), width, height, 1});
}

int red(const Image& image, int x, int y) {
  return image.pixels[std::size_t{4} * (y * image.side + x)];
}

TEST(ImageSquare, PicksThePowerOfTwoThatLosesNothing) {
  const std::vector<std::uint8_t> levels(70'000);
  EXPECT_EQ(fromGrey(levels, 1, 1).side, 256);
  EXPECT_EQ(fromGrey(levels, 1, 70'000).side, 256);
  EXPECT_EQ(fromGrey(levels, 270, 256).side, 256);
  EXPECT_EQ(fromGrey(levels, 257, 270).side, 512);
}

TEST(ImageSquare, CopiesTheCentreOfAPictureThatFits) {
  Random random(1);
  std::vector<std::uint8_t> levels(std::size_t{256} * 300);
  for (std::uint8_t& level : levels) level = static_cast<std::uint8_t>(random.below(256));
  const Image wide = fromGrey(levels, 300, 256);
  const Image tall = fromGrey(levels, 256, 300);
  for (int y = 0; y < 256; ++y) {
    for (int x = 0; x < 256; ++x) {
      ASSERT_EQ(red(wide, x, y), levels[y * 300 + x + 22]);
      ASSERT_EQ(red(tall, x, y), levels[(y + 22) * 256 + x]);
    }
  }
}

TEST(ImageSquare, CutsTheSameSquareHoweverThePictureIsStored) {
  const std::vector<std::uint8_t> upright{10, 20};
  const std::vector<std::uint8_t> mirrored{20, 10};
  EXPECT_EQ(red(fromGrey(upright, 2, 1), 0, 0), 10);
  EXPECT_EQ(red(fromGrey(upright, 1, 2), 0, 0), 10);
  EXPECT_EQ(red(squareTexture({mirrored.data(), 2, 1, 1, {.mirrorX = true}}), 0, 0), 10);
  EXPECT_EQ(red(squareTexture({mirrored.data(), 1, 2, 1, {.mirrorY = true}}), 0, 0), 10);
}

TEST(ImageSquare, KeepsATinyPictureCrisp) {
  // The edges fall at 85 1/3 and 170 2/3 texels.
  const Image image = fromGrey({0, 240, 0, 0, 240, 0, 0, 240, 0}, 3, 3);
  for (int x = 0; x < 256; ++x) {
    const int inside = x == 85 || x == 170 ? 160 : 240;
    EXPECT_EQ(red(image, x, 85), x < 85 || x > 170 ? 0 : inside) << x;
  }
}

TEST(ImageSquare, AveragesTheAreaOfEachTexel) {
  // A texel covers 1.5 by 1.5 pixels, which is 3 by 3 of the picture with every pixel doubled.
  constexpr int kSide = 3072;
  const auto level = [](int x, int y) { return static_cast<std::uint8_t>(x * x * 7 + y * 101); };
  std::vector<std::uint8_t> levels(std::size_t{kSide} * kSide);
  for (int i = 0; i < kSide * kSide; ++i) levels[i] = level(i % kSide, i / kSide);
  const Image image = fromGrey(levels, kSide, kSide);
  ASSERT_EQ(image.side, 2048);
  for (const int y : {0, 1, 1023, 2047}) {
    for (int x = 0; x < 2048; ++x) {
      int sum = 0;
      for (int i = 0; i < 9; ++i) sum += level((x * 3 + i % 3) / 2, (y * 3 + i / 3) / 2);
      ASSERT_NEAR(red(image, x, y), sum / 9.0, 0.5) << x << ", " << y;
    }
  }
}

TEST(ImageSquare, LaysAlphaOverMidGrey) {
  const std::array<std::uint8_t, 2> fifthOfWhite{255, 51};
  EXPECT_EQ(red(squareTexture({fifthOfWhite.data(), 1, 1, 2}), 0, 0), 153);  // 51 + 0.8 × 128
}

}  // namespace
}  // namespace foglab
