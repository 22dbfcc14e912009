#include "image/decode.h"

#include <stb/stb_image.h>

#include <algorithm>

namespace foglab {
namespace {

// stb_image has no progress hook, so we feed it through callbacks and watch it read.
struct Feed {
  std::string_view rest;
  std::uint64_t size = 0;
  const Progress* progress = nullptr;
  int percent = 0;
};

void skip(void* user, int count) {
  Feed& feed = *static_cast<Feed*>(user);
  feed.rest.remove_prefix(std::min<std::size_t>(count, feed.rest.size()));
  const auto percent = static_cast<int>(100 * (feed.size - feed.rest.size()) / feed.size);
  if (percent != feed.percent) (*feed.progress)(feed.percent = percent);
}

int read(void* user, char* into, int wanted) {
  const auto count = static_cast<int>(static_cast<Feed*>(user)->rest.copy(into, wanted));
  skip(user, count);
  return count;
}

int atEnd(void* user) { return static_cast<Feed*>(user)->rest.empty() ? 1 : 0; }

}  // namespace

std::optional<Decoded> decodeImage(std::string_view file, const Header& header,
                                   const Progress& progress) {
  if (header.decoder == Decoder::Tga) return decodeTga(file, header, progress);
  const stbi_io_callbacks callbacks{read, skip, atEnd};
  Feed feed{file, file.size(), &progress};
  Picture picture{.orientation = header.orientation};
  stbi_uc* pixels = stbi_load_from_callbacks(&callbacks, &feed, &picture.width, &picture.height,
                                             &picture.channels, 0);
  if (pixels == nullptr) return std::nullopt;
  picture.pixels = pixels;
  return Decoded{{pixels, stbi_image_free}, picture};
}

}  // namespace foglab
