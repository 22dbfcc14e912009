#include "world/textures.h"

#include <gtest/gtest.h>

#include "image/decode.h"
#include "image_fixtures.h"

namespace foglab {
namespace {

// Saved links show these textures. Only scripts/textures rewrites the files; no build does.
void expectSameTexels(const Image& painted, const std::string& asset) {
  const std::string file = imageFixture("../../assets/" + asset);
  const Decoded decoded = decodeImage(file, readHeader(file), [](int) {}).value();
  const Picture& picture = decoded.picture;
  ASSERT_EQ(painted.side, picture.width);
  ASSERT_EQ(painted.side, picture.height);
  for (int texel = 0; texel < painted.side * painted.side; ++texel) {
    for (int channel = 0; channel < 4; ++channel) {
      ASSERT_EQ(painted.pixels[texel * 4 + channel],
                channel < 3 ? picture.pixels[texel * picture.channels + channel] : 255)
          << "texel " << texel;
    }
  }
}

TEST(Paintings, TheTileEqualsItsFile) { expectSameTexels(paintTile(), "tile.png"); }

TEST(Paintings, TheStoneEqualsItsFile) { expectSameTexels(paintStone(), "stone.png"); }

}  // namespace
}  // namespace foglab
