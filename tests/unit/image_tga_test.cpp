// Files put together byte by byte from the TGA specification.
#include <gtest/gtest.h>

#include "image/decode.h"
#include "image/refusal.h"

namespace foglab {
namespace {

using Levels = std::vector<int>;

struct TgaFile {
  int type = 2;
  int firstIndex = 0;
  int mapBits = 0;
  Levels map;
  int width = 2;
  int height = 1;
  int bits = 24;
  int descriptor = 0x20;
  Levels pixels;
};

std::string asBytes(const Levels& levels) { return {levels.begin(), levels.end()}; }
std::string asWord(std::size_t value) {
  return {static_cast<char>(value), static_cast<char>(value >> 8)};
}

std::string bytesOf(const TgaFile& tga) {
  const std::size_t entries = tga.map.empty() ? 0 : tga.map.size() / ((tga.mapBits + 7) / 8);
  return asBytes({2, tga.map.empty() ? 0 : 1, tga.type}) + asWord(tga.firstIndex) +
         asWord(entries) + asBytes({tga.mapBits, 0, 0, 0, 0}) + asWord(tga.width) +
         asWord(tga.height) + asBytes({tga.bits, tga.descriptor}) + "id" + asBytes(tga.map) +
         asBytes(tga.pixels);
}

std::string withExtension(const TgaFile& tga, int alphaType, int gammaTenths = 0,
                          const std::string& table = "") {
  const std::string image = bytesOf(tga);
  std::string extension(495, '\0');
  extension.replace(0, 2, asWord(495));
  extension.replace(478, 4, asWord(gammaTenths) + asWord(gammaTenths == 0 ? 0 : 10));
  if (!table.empty()) extension.replace(482, 2, asWord(image.size() + 495));
  extension[494] = static_cast<char>(alphaType);
  return image + extension + table + asWord(image.size()) + std::string(6, '\0') +
         "TRUEVISION-XFILE." + '\0';
}

// In stored order. Empty if the file is refused.
Levels decodedLevels(const std::string& file) {
  const Header header = readHeader(file);
  if (!refuseHeader(header).empty()) return {};
  const std::optional<Decoded> decoded = decodeImage(file, header, [](int) {});
  if (!decoded) return {};
  const Picture& picture = decoded->picture;
  return {picture.pixels,
          picture.pixels + std::ptrdiff_t{picture.width} * picture.height * picture.channels};
}
Levels decodedLevels(const TgaFile& tga) { return decodedLevels(bytesOf(tga)); }

TEST(Tga, CountsIndicesFromTheMapsFirst) {
  TgaFile tga{.type = 1, .firstIndex = 7, .mapBits = 24, .map = {3, 2, 1, 6, 5, 4}, .bits = 8};
  tga.pixels = {8, 7};
  EXPECT_EQ(decodedLevels(tga), (Levels{4, 5, 6, 1, 2, 3}));
  for (const int outside : {6, 9}) {
    tga.pixels = {8, outside};
    EXPECT_EQ(decodedLevels(tga), Levels{});
  }
  tga.type = 9;
  tga.firstIndex = 0x300;
  tga.bits = 16;
  tga.pixels = {0x81, 0x01, 0x03};
  EXPECT_EQ(decodedLevels(tga), (Levels{4, 5, 6, 4, 5, 6}));
}

TEST(Tga, SkipsAMapThatIsNotUsed) {
  for (const int mapBits : {15, 16, 24, 32}) {
    TgaFile tga{.firstIndex = 1, .mapBits = mapBits, .map = Levels(12, 99)};
    tga.pixels = {3, 2, 1, 6, 5, 4};
    EXPECT_EQ(decodedLevels(tga), (Levels{1, 2, 3, 4, 5, 6}));
    tga.type = 11;
    tga.bits = 8;
    tga.pixels = {0x81, 50};
    EXPECT_EQ(decodedLevels(tga), Levels(6, 50));
  }
}

TEST(Tga, ReadsSixteenBitsWithAlphaOnlyWhereItIsDeclared) {
  TgaFile tga{.bits = 16, .pixels = {0x10, 0xFC, 0xE0, 0x03}};
  EXPECT_EQ(decodedLevels(tga), (Levels{255, 0, 132, 0, 255, 0}));
  tga.descriptor = 0x21;
  EXPECT_EQ(decodedLevels(tga), (Levels{255, 0, 132, 0, 255, 0}));
  EXPECT_EQ(decodedLevels(withExtension(tga, 2)), (Levels{255, 0, 132, 0, 255, 0}));
  EXPECT_EQ(decodedLevels(withExtension(tga, 3)), (Levels{255, 0, 132, 255, 0, 255, 0, 0}));
  EXPECT_EQ(decodedLevels(TgaFile{.type = 3, .bits = 16, .pixels = {9, 200, 8, 100}}),
            (Levels{9, 9, 9, 200, 8, 8, 8, 100}));
}

TEST(Tga, FollowsPacketsAcrossRowsAndInterleavedRows) {
  TgaFile tga{.type = 11, .width = 1, .height = 5, .bits = 8, .descriptor = 0x60};
  tga.pixels = {0x81, 1, 0x02, 2, 3, 4};
  EXPECT_EQ(decodedLevels(tga), (Levels{1, 1, 1, 3, 3, 3, 1, 1, 1, 4, 4, 4, 2, 2, 2}));
}

TEST(Tga, TakesTheAlphasMeaningFromTheExtensionArea) {
  const TgaFile tga{.width = 1, .bits = 32, .descriptor = 0x28, .pixels = {10, 20, 40, 51}};
  for (const int meaningless : {0, 1, 2}) {
    EXPECT_EQ(decodedLevels(withExtension(tga, meaningless)), (Levels{40, 20, 10}));
  }
  EXPECT_EQ(decodedLevels(withExtension(tga, 3)), (Levels{40, 20, 10, 51}));
  EXPECT_EQ(decodedLevels(withExtension(tga, 4)), (Levels{200, 100, 50, 51}));
}

TEST(Tga, AppliesGammaAndTheCorrectionTable) {
  const TgaFile tga{.width = 1, .pixels = {255, 128, 0}};
  // (128 / 255) ^ 1.8 is 0.289 of white, which sRGB stores as 146.
  EXPECT_EQ(decodedLevels(withExtension(tga, 0, 18)), (Levels{0, 146, 255}));
  EXPECT_EQ(decodedLevels(withExtension(tga, 0, 10)), (Levels{0, 128, 255}));
  EXPECT_EQ(decodedLevels(withExtension(tga, 0, 22)), (Levels{0, 128, 255}));
  std::string redInverted;
  for (int level = 0; level < 256; ++level) {
    redInverted += asBytes({level, level, 255 - level, 255 - level, level, level, level, level});
  }
  EXPECT_EQ(decodedLevels(withExtension(tga, 0, 0, redInverted)), (Levels{255, 128, 255}));
}

}  // namespace
}  // namespace foglab
