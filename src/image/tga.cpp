// TGA, by Truevision's specification 2.0. No browser but Safari decodes it, and stb_image takes the
// colour map's first index for a byte offset, refuses an unused map, and reads no extension area.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <span>

#include "colour/srgb.h"
#include "image/bytes.h"
#include "image/decode.h"
#include "image/formats.h"

namespace foglab {
namespace {

using Rgba = std::array<std::uint8_t, 4>;

// Where a file keeps what, from its 18-byte header.
struct TgaLayout {
  bool indexed = false;
  bool grey = false;
  bool packed = false;  // run-length encoded
  std::uint64_t firstIndex = 0;
  std::uint64_t mapLength = 0;
  std::uint64_t mapBits = 0;
  std::uint64_t mapStart = 0;
  std::uint64_t pixelBits = 0;
  std::uint64_t pixelStart = 0;
};

std::uint64_t wholeBytes(std::uint64_t bits) { return (bits + 7) / 8; }

TgaLayout tgaLayout(const Bytes& bytes) {
  const std::uint64_t type = bytes.u8(2);
  // A true-colour image may carry a map too, which is then only skipped.
  const std::uint64_t mapLength = bytes.u8(1) == 1 ? bytes.u16(5) : 0;
  const std::uint64_t mapStart = 18 + bytes.u8(0);
  return {.indexed = type % 8 == 1,
          .grey = type % 8 == 3,
          .packed = type > 8,
          .firstIndex = bytes.u16(3),
          .mapLength = mapLength,
          .mapBits = bytes.u8(7),
          .mapStart = mapStart,
          .pixelBits = bytes.u8(16),
          .pixelStart = mapStart + mapLength * wholeBytes(bytes.u8(7))};
}

bool tgaPacketsFit(const Bytes& bytes, std::uint64_t at, std::uint64_t pixels,
                   std::uint64_t pixelSize) {
  while (pixels > 0 && bytes.holds(at, 1)) {
    const std::uint64_t count = std::min(pixels, (bytes.u8(at) & 0x7F) + 1);
    const bool repeats = (bytes.u8(at) & 0x80) != 0;
    at += 1 + (repeats ? 1 : count) * pixelSize;
    pixels -= count;
  }
  return pixels == 0 && bytes.holds(0, at);
}

// The extension area that a version 2 footer points to. Empty if there is none.
Bytes tgaExtension(const Bytes& bytes) {
  constexpr std::uint64_t kFooterSize = 26;
  constexpr std::uint64_t kExtensionSize = 495;
  const std::uint64_t footer = bytes.data.size() - kFooterSize;
  if (bytes.data.size() < kFooterSize || !bytes.matches(footer + 8, "TRUEVISION-XFILE")) return {};
  const std::uint64_t start = bytes.u32(footer);
  if (start == 0 || bytes.u16(start) < kExtensionSize) return {};
  return {bytes.slice(start, kExtensionSize)};
}

Rgba tgaColour(const std::uint8_t* stored, std::uint64_t bits, bool grey) {
  if (bits == 8) return {stored[0], stored[0], stored[0], 255};
  if (bits == 24) return {stored[2], stored[1], stored[0], 255};
  if (bits == 32) return {stored[2], stored[1], stored[0], stored[3]};
  if (grey) return {stored[0], stored[0], stored[0], stored[1]};
  const unsigned word = stored[0] | stored[1] << 8;
  const auto level = [&](int shift, unsigned most) {
    return static_cast<std::uint8_t>(((word >> shift & most) * 255 + most / 2) / most);
  };
  return {level(10, 31), level(5, 31), level(0, 31), level(15, 1)};
}

// False if it names a colour that the map lacks.
bool readTgaPixel(const std::uint8_t* file, const TgaLayout& layout, const std::uint8_t* stored,
                  Rgba& colour) {
  if (!layout.indexed) {
    colour = tgaColour(stored, layout.pixelBits, layout.grey);
    return true;
  }
  const std::uint64_t index = layout.pixelBits == 8 ? stored[0] : stored[0] | stored[1] << 8;
  const std::uint64_t entry = index - layout.firstIndex;
  if (entry >= layout.mapLength) return false;
  const std::uint8_t* mapped = file + layout.mapStart + entry * wholeBytes(layout.mapBits);
  colour = tgaColour(mapped, layout.mapBits, false);
  return true;
}

bool unpackTga(const Bytes& bytes, const TgaLayout& layout, const Picture& picture,
               std::uint8_t* pixels, const Progress& progress) {
  const auto* file = reinterpret_cast<const std::uint8_t*>(bytes.data.data());
  const std::uint8_t* next = file + layout.pixelStart;
  const std::size_t rowSize = static_cast<std::size_t>(picture.width) * picture.channels;
  // The first version of the format could store every second or fourth row in a pass.
  const int passes = 1 << (bytes.u8(17) >> 6);
  Rgba colour{};
  int leftInPacket = 0;  // a packet may run on into the next row
  bool repeats = false;
  int percent = 0;
  for (int done = 1, pass = 0, y = 0; done <= picture.height; ++done) {
    std::uint8_t* out = pixels + y * rowSize;
    for (int x = 0; x < picture.width; ++x, --leftInPacket, out += picture.channels) {
      const bool startsPacket = layout.packed && leftInPacket == 0;
      if (startsPacket) {
        leftInPacket = (*next & 0x7F) + 1;
        repeats = *next++ > 0x7F;
      }
      if (startsPacket || !repeats) {
        if (!readTgaPixel(file, layout, next, colour)) return false;
        next += wholeBytes(layout.pixelBits);
      }
      std::memcpy(out, colour.data(), 3);
      if (picture.channels == 4) out[3] = colour[3];
    }
    y += passes;
    if (y >= picture.height) y = ++pass;
    if (100 * done / picture.height != percent) progress(percent = 100 * done / picture.height);
  }
  return true;
}

// Many programs write an alpha that is only padding, and all zero.
void settleTgaAlpha(std::span<std::uint8_t> rgba, bool premultiplied) {
  bool used = false;
  for (std::size_t i = 3; i < rgba.size() && !used; i += 4) used = rgba[i] != 0;
  for (std::size_t i = 3; i < rgba.size() && (!used || premultiplied); i += 4) {
    if (!used) rgba[i] = 255;
    for (std::size_t c = i - 3; c < i && rgba[i] != 0; ++c) {
      rgba[c] = static_cast<std::uint8_t>(std::min(255, (rgba[c] * 255 + rgba[i] / 2) / rgba[i]));
    }
  }
}

// Applies the colour correction table and the gamma. Writers put 1 for "not corrected", and 2.2 is
// how they say sRGB.
void correctTgaLevels(const Bytes& bytes, const Bytes& extension, std::span<std::uint8_t> pixels,
                      std::size_t channels) {
  const Bytes table{extension.u32(482) == 0 ? "" : bytes.slice(extension.u32(482), 2048)};
  const double gamma = extension.u16(480) == 0 ? 0
                                               : static_cast<double>(extension.u16(478)) /
                                                     static_cast<double>(extension.u16(480));
  const bool hasGamma = gamma > 0 && gamma <= 10 && gamma != 1 && std::abs(gamma - 2.2) > 0.05;
  if (table.data.empty() && !hasGamma) return;
  for (std::size_t channel = 0; channel < 3; ++channel) {
    std::array<std::uint8_t, 256> levels{};
    for (std::size_t level = 0; level < levels.size(); ++level) {
      double value = table.data.empty()
                         ? static_cast<double>(level) / 255
                         : static_cast<double>(table.u16(level * 8 + 2 + channel * 2)) / 65535;
      if (hasGamma) value = linearToSrgb(static_cast<float>(std::pow(value, gamma)));
      levels[level] = static_cast<std::uint8_t>(std::lround(value * 255));
    }
    for (std::size_t i = channel; i < pixels.size(); i += channels) pixels[i] = levels[pixels[i]];
  }
}

}  // namespace

Header readTga(std::string_view file) {
  const Bytes bytes{file};
  const TgaLayout layout = tgaLayout(bytes);
  const std::uint64_t descriptor = bytes.u8(17);
  const bool soundMap = isOneOf(layout.mapBits, {15, 16, 24, 32});
  const bool plausible =
      bytes.u8(1) <= 1 && isOneOf(bytes.u8(2), {1, 2, 3, 9, 10, 11}) && descriptor >> 6 != 3 &&
      (layout.indexed
           ? bytes.u8(1) == 1 && soundMap && isOneOf(layout.pixelBits, {8, 16})
           : (layout.mapLength == 0 || soundMap) && isOneOf(layout.pixelBits, {8, 15, 16, 24, 32}));
  Header header{"TGA", Decoder::Tga, bytes.u16(12), bytes.u16(14)};
  const std::uint64_t pixels = header.width * header.height;
  if (!plausible || pixels == 0) return {};

  const std::uint64_t pixelSize = wholeBytes(layout.pixelBits);
  header.complete = layout.packed ? tgaPacketsFit(bytes, layout.pixelStart, pixels, pixelSize)
                                  : bytes.holds(layout.pixelStart, pixels * pixelSize);
  header.orientation = {.mirrorX = (descriptor & 0x10) != 0, .mirrorY = (descriptor & 0x20) == 0};
  return header;
}

std::optional<Decoded> decodeTga(std::string_view file, const Header& header,
                                 const Progress& progress) {
  constexpr std::uint64_t kStraightAlpha = 3;
  constexpr std::uint64_t kPremultipliedAlpha = 4;
  const Bytes bytes{file};
  const TgaLayout layout = tgaLayout(bytes);
  const Bytes extension = tgaExtension(bytes);
  const std::uint64_t alphaType = extension.data.empty() ? kStraightAlpha : extension.u8(494);
  // Writers often leave the count of alpha bits at 0 beside a whole byte of real alpha.
  const std::uint64_t bits = layout.indexed ? layout.mapBits : layout.pixelBits;
  // The spare bit of a 16-bit colour may mean anything, unless the extension area calls it alpha.
  const bool bitIsAlpha = bytes.u8(17) % 16 != 0 && !extension.data.empty();
  const bool storesAlpha = bits == 32 || (bits == 16 && (layout.grey || bitIsAlpha));
  const bool hasAlpha = storesAlpha && isOneOf(alphaType, {kStraightAlpha, kPremultipliedAlpha});

  Picture picture{.width = static_cast<int>(header.width),
                  .height = static_cast<int>(header.height),
                  .channels = hasAlpha ? 4 : 3,
                  .orientation = header.orientation};
  const auto size = static_cast<std::size_t>(header.width * header.height * picture.channels);
  const std::shared_ptr<std::uint8_t> memory(static_cast<std::uint8_t*>(std::malloc(size)),
                                             std::free);
  if (!memory || !unpackTga(bytes, layout, picture, memory.get(), progress)) return std::nullopt;
  if (hasAlpha) settleTgaAlpha({memory.get(), size}, alphaType == kPremultipliedAlpha);
  correctTgaLevels(bytes, extension, {memory.get(), size}, picture.channels);
  picture.pixels = memory.get();
  return Decoded{memory, picture};
}

}  // namespace foglab
