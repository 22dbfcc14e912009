#include <gtest/gtest.h>

#include "image/refusal.h"
#include "image_fixtures.h"

namespace foglab {
namespace {

testing::AssertionResult refusedWith(std::string_view file, std::string_view words) {
  const std::string cause = refuseHeader(readHeader(file));
  if (cause.find(words) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "the cause is \"" << cause << '"';
}

TEST(ImageRefusal, HoldsTheLimitsExactly) {
  EXPECT_EQ(refuseFileSize(0), "the file is empty.");
  EXPECT_EQ(refuseFileSize(104'857'600), "");
  EXPECT_EQ(refuseFileSize(104'857'601), "it is too large at 101 MB. The limit is 100 MB.");
  EXPECT_NE(refuseFileSize((1ULL << 32) + 1), "");
  EXPECT_EQ(refuseArea(16'000, 8'000), "");
  EXPECT_EQ(
      refuseArea(16'000, 8'001),
      "it is too large at 16000 × 8001 pixels (129 megapixels). The limit is 128 megapixels.");
  EXPECT_NE(refuseArea(65'536, 65'536), "");
  EXPECT_NE(refuseArea(0xFFFFFFFF, 0xFFFFFFFF), "");
}

TEST(ImageRefusal, ReadsTheSizeOfEveryVariant) {
  for (const char* folder : {"colour", "grey", "transparent"}) {
    for (const std::string& name : imageFixtures(folder)) {
      const Header header = readHeader(imageFixture(name));
      const bool turned = header.orientation.transpose || name.ends_with("turned.avif");
      EXPECT_EQ(header.width, turned ? 32U : 48U) << name;
      EXPECT_EQ(header.height, turned ? 48U : 32U) << name;
    }
  }
}

TEST(ImageRefusal, NamesTheCauseInEveryFormat) {
  for (const std::string extension : {"png", "jpg", "gif", "bmp", "tga", "webp", "avif"}) {
    EXPECT_TRUE(refusedWith(imageFixture("refused/huge." + extension), "16000 × 9000"))
        << extension;
    EXPECT_TRUE(refusedWith(imageFixture("refused/truncated." + extension), "truncated"))
        << extension;
  }
}

TEST(ImageRefusal, CatchesACutAtAnyByte) {
  for (const std::string& name : imageFixtures("colour")) {
    // Cut between two frames, an animation is a shorter, sound one.
    if (name.ends_with("animated.gif")) continue;
    const std::string file = imageFixture(name);
    const std::size_t optionalEnd = name.ends_with(".gif") ? 1 : 0;
    for (std::size_t size = 1; size < file.size() - optionalEnd; ++size) {
      // The first 18 bytes may be needed to tell the format at all.
      ASSERT_TRUE(refusedWith(file.substr(0, size), size < 18 ? "." : "truncated"))
          << name << " cut to " << size;
    }
  }
}

TEST(ImageRefusal, JudgesAFileByItsStart) {
  for (const std::string& name : imageFixtures("colour")) {
    EXPECT_EQ(refuseStart(readHeader(imageFixture(name).substr(0, 64))), "") << name;
  }
  for (const std::string extension : {"png", "jpg", "gif", "bmp", "tga", "webp", "avif"}) {
    const std::string file = imageFixture("refused/huge." + extension);
    EXPECT_NE(refuseStart(readHeader(file.substr(0, file.size() - 20))), "") << extension;
  }
}

TEST(ImageRefusal, IsNotFooledByTheEndOfAThumbnail) {
  std::string file = imageFixture("refused/truncated.jpg");
  file.insert(2, std::string("\xFF\xE1\0\x06\xFF\xD8\xFF\xD9", 8));
  EXPECT_TRUE(refusedWith(file, "truncated"));
}

TEST(ImageRefusal, NamesWhatCannotBeDecoded) {
  EXPECT_TRUE(refusedWith(imageFixture("refused/text.png"), "not an image"));
  EXPECT_TRUE(refusedWith("BMW is how this text starts, by chance.", "not an image"));
  EXPECT_TRUE(refusedWith(std::string(100, '\0'), "not an image"));
  EXPECT_TRUE(refusedWith(std::string("\0\0\0\x10"
                                      "ftypmp42\0\0\0\0",
                                      16),
                          "not an image"));
  EXPECT_TRUE(refusedWith(imageFixture("refused/scan.tiff"), "TIFF files cannot"));
  EXPECT_TRUE(refusedWith(imageFixture("refused/drawing.svg"), "SVG files cannot"));
  EXPECT_TRUE(refusedWith(imageFixture("colour/rgb.png").replace(16, 4, 4, '\0'), "no size"));
}

TEST(ImageRefusal, KeepsAnOverfullHuffmanTableFromStb) {
  std::string file = imageFixture("colour/baseline.jpg");
  file.replace(file.find("\xFF\xC4") + 19, 2, "\xFF\xFF");
  EXPECT_EQ(readHeader(file).decoder, Decoder::Browser);
}

TEST(ImageRefusal, LeavesTheSlowestJpegsToTheBrowser) {
  const auto at48Megapixels = [](const std::string& name, const char* frame) {
    std::string file = imageFixture(name);
    return readHeader(file.replace(file.find(frame) + 5, 4, "\x17\x70\x1F\x40")).decoder;
  };
  EXPECT_EQ(at48Megapixels("colour/baseline.jpg", "\xFF\xC0"), Decoder::Stb);
  EXPECT_EQ(at48Megapixels("colour/progressive.jpg", "\xFF\xC2"), Decoder::Browser);
  std::string heavy = imageFixture("colour/baseline.jpg");
  EXPECT_EQ(readHeader(heavy.insert(heavy.size() - 2, 25 << 20, 'x')).decoder, Decoder::Browser);
}

TEST(ImageRefusal, LetsTheBrowserTryHeic) {
  const Header header = readHeader(imageFixture("refused/phone.heic"));
  EXPECT_EQ(refuseHeader(header), "");
  EXPECT_EQ(header.decoder, Decoder::Browser);
  EXPECT_EQ(refuseUndecoded(header), "this browser cannot decode HEIC. Save it as PNG or JPEG.");
}

}  // namespace
}  // namespace foglab
