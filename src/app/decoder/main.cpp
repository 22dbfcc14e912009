// The exports of the second module, which turns one visitor's file into a texture. Each file gets
// a new instance, so nothing here is reset. web/images/image-decoder.js calls these in order.
#include <emscripten/emscripten.h>

#include <cstdlib>
#include <string>

#include "image/decode.h"
#include "image/refusal.h"
#include "image/square.h"

// Imported from JavaScript.
extern "C" void reportProgress(int percent);

namespace foglab {
namespace {

struct Job {
  std::string_view file;
  Header header;
  std::optional<Decoded> decoded;
  Square crop;
  Scaling scaling;
  std::string cause;
};

Job job;

void* allocate(std::size_t size) {
  void* memory = std::malloc(size);
  if (memory == nullptr) job.cause = "there is not enough memory for it.";
  return memory;
}

}  // namespace

extern "C" {

// Why the last step gave null or false.
EMSCRIPTEN_KEEPALIVE const char* cause() { return job.cause.c_str(); }

EMSCRIPTEN_KEEPALIVE bool checkSize(double size) {
  job.cause = refuseFileSize(static_cast<std::uint64_t>(size));
  return job.cause.empty();
}

// Where to put the file's bytes: first only its start, then all of them.
EMSCRIPTEN_KEEPALIVE void* reserveFile(std::size_t size) {
  void* bytes = allocate(size);
  if (bytes != nullptr) job.file = {static_cast<char*>(bytes), size};
  return bytes;
}

EMSCRIPTEN_KEEPALIVE bool checkStart() {
  job.cause = refuseStart(readHeader(job.file));
  return job.cause.empty();
}

EMSCRIPTEN_KEEPALIVE bool checkFile() {
  job.header = readHeader(job.file);
  job.cause = refuseHeader(job.header);
  if (!job.cause.empty()) return false;
  // Set in advance, because a damaged file can also end in a trap.
  job.cause = refuseUndecoded(job.header);
  return true;
}

// Only the browser applies a colour profile. On the page's own thread it also gets every large file
// that it can read, because its decoder runs elsewhere and ours would freeze the page.
EMSCRIPTEN_KEEPALIVE bool prefersBrowser(bool onPageThread) {
  constexpr std::uint64_t kQuickPixels = std::uint64_t{2048} * 2048;
  const bool slow = onPageThread && job.header.width * job.header.height > kQuickPixels;
  return job.header.hasProfile || (slow && job.header.decoder != Decoder::Tga);
}

// The start and end of the bytes to keep from the browser. Browsers disagree on whether a PNG's
// EXIF counts, so we turn the picture ourselves.
EMSCRIPTEN_KEEPALIVE std::size_t exifStart() {
  return job.header.pngExif.empty() ? 0 : job.header.pngExif.data() - job.file.data();
}
EMSCRIPTEN_KEEPALIVE std::size_t exifEnd() { return exifStart() + job.header.pngExif.size(); }

// False leaves the file to the browser.
EMSCRIPTEN_KEEPALIVE bool decodeFile() {
  if (job.header.decoder == Decoder::Browser) return false;
  job.decoded = decodeImage(job.file, job.header, reportProgress);
  if (job.decoded) job.scaling = startScaling(job.decoded->picture);
  return job.decoded.has_value();
}

// Where to put the RGBA pixels of the square that crop() names, of a picture that the browser has
// decoded and, but for a PNG, turned upright.
EMSCRIPTEN_KEEPALIVE void* reserveCrop(int width, int height) {
  job.cause = refuseArea(width, height);
  if (!job.cause.empty()) return nullptr;
  const Orientation turn = job.header.pngExif.empty() ? Orientation{} : job.header.orientation;
  job.crop = centreSquare(width, height, turn);
  const std::size_t side = job.crop.side;
  auto* pixels = static_cast<std::uint8_t*>(allocate(side * side * 4));
  if (pixels == nullptr) return nullptr;
  job.scaling = startScaling({pixels, job.crop.side, job.crop.side, 4, turn});
  return pixels;
}

EMSCRIPTEN_KEEPALIVE const Square* crop() { return &job.crop; }

EMSCRIPTEN_KEEPALIVE double scale() { return scaleMore(job.scaling); }

EMSCRIPTEN_KEEPALIVE int textureSide() { return job.scaling.texture.side; }

EMSCRIPTEN_KEEPALIVE const std::uint8_t* texturePixels() {
  return job.scaling.texture.pixels.data();
}

}  // extern "C"
}  // namespace foglab
