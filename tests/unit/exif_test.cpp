#include "image/exif.h"

#include <gtest/gtest.h>

#include <string>

namespace foglab {
namespace {

using namespace std::string_literals;

// All eight codes are checked on real files, in image_decode_test.cpp.
constexpr Orientation kQuarterTurn{.mirrorY = true, .transpose = true};

// An image width, then orientation 6.
const std::string kBigEndian =
    "MM\0\x2A\0\0\0\x08\0\x02"
    "\x01\x00\0\x03\0\0\0\x01\0\x03\0\0"
    "\x01\x12\0\x03\0\0\0\x01\0\x06\0\0"s;

std::string changed(std::size_t at, const std::string& bytes) {
  return std::string(kBigEndian).replace(at, bytes.size(), bytes);
}

TEST(Exif, FindsTheTagInEitherByteOrder) {
  EXPECT_EQ(exifOrientation(kBigEndian), kQuarterTurn);
  EXPECT_EQ(exifOrientation("II\x2A\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0\x06\0\0\0"s),
            kQuarterTurn);
}

TEST(Exif, ForgivesTheSlipsOfWriters) {
  EXPECT_EQ(exifOrientation(changed(24, "\0\x04\0\0\0\x01\0\0\0\x06"s)), kQuarterTurn);  // 32 bits
  EXPECT_EQ(exifOrientation(changed(8, "\xFF\xFF")), kQuarterTurn);  // too high a count
}

TEST(Exif, TakesNonsenseAsUpright) {
  for (const std::string& exif :
       {changed(0, "XX"), changed(3, "+"), changed(4, "\xFF\xFF\xFF\xFF"), changed(9, "\x01"),
        changed(25, "\x02"), changed(31, "\0"s), changed(31, "\x09")}) {
    EXPECT_EQ(exifOrientation(exif), Orientation{}) << testing::PrintToString(exif);
  }
  for (std::size_t size = 0; size < kBigEndian.size(); ++size) {
    EXPECT_EQ(exifOrientation(kBigEndian.substr(0, size)), Orientation{}) << size;
  }
}

}  // namespace
}  // namespace foglab
