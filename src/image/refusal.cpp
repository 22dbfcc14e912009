#include "image/refusal.h"

namespace foglab {
namespace {

constexpr std::uint64_t kMegabyte = 1 << 20;
constexpr std::uint64_t kMegapixel = 1'000'000;
constexpr std::uint64_t kMostMegabytes = 100;
constexpr std::uint64_t kMostMegapixels = 128;

// Rounds up, so that an amount past a limit never reads as the limit itself.
std::string inUnits(std::uint64_t amount, std::uint64_t unit) {
  return std::to_string((amount - 1) / unit + 1);
}

}  // namespace

std::string refuseFileSize(std::uint64_t bytes) {
  if (bytes == 0) return "the file is empty.";
  if (bytes <= kMostMegabytes * kMegabyte) return {};
  return "it is too large at " + inUnits(bytes, kMegabyte) + " MB. The limit is " +
         std::to_string(kMostMegabytes) + " MB.";
}

std::string refuseArea(std::uint64_t width, std::uint64_t height) {
  if (width * height <= kMostMegapixels * kMegapixel) return {};
  return "it is too large at " + std::to_string(width) + " × " + std::to_string(height) +
         " pixels (" + inUnits(width * height, kMegapixel) + " megapixels). The limit is " +
         std::to_string(kMostMegapixels) + " megapixels.";
}

std::string refuseStart(const Header& header) {
  const std::string format(header.format);
  if (format.empty()) {
    return "it is not an image in a known format. Use PNG, JPEG, WebP, AVIF, GIF, BMP or TGA.";
  }
  if (header.decoder == Decoder::None) {
    return format + " files cannot be decoded here. Save it as PNG or JPEG.";
  }
  return refuseArea(header.width, header.height);
}

std::string refuseHeader(const Header& header) {
  if (std::string cause = refuseStart(header); !cause.empty()) return cause;
  const std::string format(header.format);
  if (!header.complete) return "the " + format + " file is truncated. Copy or download it again.";
  if (header.width == 0 || header.height == 0) {
    return "the " + format + " file is damaged: its header gives no size.";
  }
  return {};
}

std::string refuseUndecoded(const Header& header) {
  // Few browsers have this decoder, so the file is most likely sound.
  if (header.format == "HEIC") return "this browser cannot decode HEIC. Save it as PNG or JPEG.";
  return "the " + std::string(header.format) +
         " file is damaged, or of a kind that this browser cannot decode.";
}

}  // namespace foglab
