#include "world/paintings.h"

#include <gtest/gtest.h>

#include "image/decode.h"
#include "image_fixtures.h"

namespace foglab {
namespace {

Image textureFile(const std::string& name) {
  const std::string file = imageFixture("../../assets/" + name);
  return squareTexture(decodeImage(file, readHeader(file), [](int) {}).value().picture);
}

TEST(Paintings, TheTileEqualsItsFile) {
  EXPECT_EQ(paintTile().pixels, textureFile("tile.png").pixels);
}

TEST(Paintings, TheStoneEqualsItsFile) {
  EXPECT_EQ(paintStone().pixels, textureFile("stone.tga").pixels);
}

}  // namespace
}  // namespace foglab
