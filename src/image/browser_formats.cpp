// The formats that only the browser decodes. It has no way to tell a size without decoding.
#include <algorithm>

#include "image/bytes.h"
#include "image/formats.h"

namespace foglab {
namespace {

// Calls visit(type, content) for each box in a row. False if the last one is cut short.
template <typename Visit>
bool forEachBox(std::string_view boxes, const Visit& visit) {
  const Bytes bytes{.data = boxes, .bigEndian = true};
  for (std::uint64_t at = 0; bytes.holds(at, 8);) {
    const bool wide = bytes.u32(at) == 1;
    const std::uint64_t prefix = wide ? 16 : 8;
    std::uint64_t size = wide ? bytes.u64(at + 8) : bytes.u32(at);
    if (size == 0) size = boxes.size() - at;
    if (size < prefix || !bytes.holds(at, size)) return false;
    visit(bytes.slice(at + 4, 4), bytes.slice(at + prefix, size - prefix));
    at += size;
  }
  return true;
}

std::string_view findBox(std::string_view boxes, std::string_view wanted) {
  std::string_view found;
  forEachBox(boxes, [&](std::string_view type, std::string_view content) {
    if (type == wanted && found.empty()) found = content;
  });
  return found;
}

// Videos share the container, and differ in their brands.
std::string_view heifFormat(const Bytes& bytes) {
  if (!bytes.matches(4, "ftyp")) return {};
  std::string_view format;
  for (std::uint64_t at = 8; at < bytes.u32(0) && bytes.holds(at, 4); at += 4) {
    if (bytes.matches(at, "avif") || bytes.matches(at, "avis")) return "AVIF";
    if (bytes.matches(at, "hei") || bytes.matches(at, "mif1")) format = "HEIC";
  }
  return format;
}

}  // namespace

Header readWebp(std::string_view file) {
  const Bytes bytes{file};
  Header header{.format = "WebP", .decoder = Decoder::Browser};
  header.complete = bytes.holds(8, bytes.u32(4));
  if (bytes.matches(12, "VP8 ")) {
    header.width = bytes.u16(26) & 0x3FFF;
    header.height = bytes.u16(28) & 0x3FFF;
  } else if (bytes.matches(12, "VP8L")) {
    header.width = (bytes.u32(21) & 0x3FFF) + 1;
    header.height = (bytes.u32(21) >> 14 & 0x3FFF) + 1;
  } else if (bytes.matches(12, "VP8X")) {
    header.width = (bytes.u32(24) & 0xFFFFFF) + 1;
    header.height = (bytes.u32(27) & 0xFFFFFF) + 1;
  }
  return header;
}

Header readHeif(std::string_view file) {
  const std::string_view format = heifFormat({.data = file, .bigEndian = true});
  if (format.empty()) return {};
  Header header{format, Decoder::Browser};

  std::string_view meta = findBox(file, "meta");
  meta.remove_prefix(std::min<std::size_t>(4, meta.size()));  // its version and flags
  // Tiles, thumbnails and the whole picture each have an extent. The picture's is the largest.
  forEachBox(findBox(findBox(meta, "iprp"), "ipco"),
             [&](std::string_view type, std::string_view content) {
               const Bytes extent{.data = content, .bigEndian = true};
               if (type == "ispe" && extent.u32(4) * extent.u32(8) > header.width * header.height) {
                 header.width = extent.u32(4);
                 header.height = extent.u32(8);
               }
             });
  const bool hasData = !findBox(file, "mdat").empty() || !findBox(meta, "idat").empty();
  header.complete = hasData && forEachBox(file, [](std::string_view, std::string_view) {});
  return header;
}

}  // namespace foglab
