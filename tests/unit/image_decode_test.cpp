#include <gtest/gtest.h>

#include <array>

#include "image/decode.h"
#include "image/refusal.h"
#include "image_fixtures.h"

namespace foglab {
namespace {

using Quadrants = std::array<std::array<int, 3>, 4>;

// What tests/images/generate paints, in reading order.
Quadrants expectedColours(const std::string& name) {
  if (name.starts_with("grey/")) {
    return {{{0, 0, 0}, {85, 85, 85}, {170, 170, 170}, {255, 255, 255}}};
  }
  Quadrants colours{{{220, 40, 40}, {40, 180, 60}, {40, 80, 220}, {240, 220, 60}}};
  if (name.starts_with("transparent/")) colours[1] = {128, 128, 128};
  if (name.starts_with("transparent/alpha")) colours[2] = {84, 104, 174};
  return colours;
}

std::optional<Image> decode(const std::string& file) {
  const std::optional<Decoded> decoded = decodeImage(file, readHeader(file), [](int) {});
  return decoded ? std::optional(squareTexture(decoded->picture)) : std::nullopt;
}

void expectQuadrants(const Image& image, const std::string& name) {
  // A lossless file is right up to its corners, which also shows that the margins are gone.
  const bool lossy = name.ends_with(".jpg");
  const int inset = lossy ? image.side / 4 : 0;
  for (int quadrant = 0; quadrant < 4; ++quadrant) {
    const int x = quadrant % 2 == 0 ? inset : image.side - 1 - inset;
    const int y = quadrant / 2 == 0 ? inset : image.side - 1 - inset;
    const std::uint8_t* texel = &image.pixels[std::size_t{4} * (y * image.side + x)];
    for (int channel = 0; channel < 3; ++channel) {
      EXPECT_NEAR(texel[channel], expectedColours(name)[quadrant][channel], lossy ? 4 : 0)
          << "quadrant " << quadrant;
    }
    EXPECT_EQ(texel[3], 255);
  }
}

TEST(ImageDecode, ShowsEveryVariantUprightAndInItsColours) {
  for (const char* folder : {"colour", "grey", "transparent"}) {
    const std::vector<std::string> names = imageFixtures(folder);
    ASSERT_FALSE(names.empty());
    for (const std::string& name : names) {
      SCOPED_TRACE(name);
      const std::string file = imageFixture(name);
      const Header header = readHeader(file);
      EXPECT_EQ(refuseHeader(header), "");
      const bool forBrowser = name.find("/browser-") != std::string::npos;
      EXPECT_EQ(header.decoder == Decoder::Browser, forBrowser);
      EXPECT_FALSE(header.hasProfile);
      if (forBrowser) continue;
      const std::optional<Image> image = decode(file);
      EXPECT_TRUE(image);
      if (image) expectQuadrants(*image, name);
    }
  }
}

TEST(ImageDecode, IgnoresWhatFollowsAJpeg) {
  // Phones append a video or a gain map, which is a JPEG with tags of its own.
  const std::string file = imageFixture("colour/exif-6.jpg") + imageFixture("refused/huge.jpg");
  EXPECT_EQ(refuseHeader(readHeader(file)), "");
  expectQuadrants(decode(file).value(), "colour/exif-6.jpg");
}

TEST(ImageDecode, FailsOnDamagedData) { EXPECT_FALSE(decode(imageFixture("refused/damaged.png"))); }

TEST(ImageDecode, ReportsRisingProgress) {
  const std::string file = imageFixture("colour/24-bit.bmp");
  std::vector<int> steps;
  decodeImage(file, readHeader(file), [&](int percent) { steps.push_back(percent); });
  ASSERT_GT(steps.size(), 10U);
  EXPECT_EQ(std::adjacent_find(steps.begin(), steps.end(), std::greater_equal()), steps.end());
  EXPECT_EQ(steps.back(), 100);
}

}  // namespace
}  // namespace foglab
