#include <stb/stb_image.h>

#include <cmath>
#include <cstdint>

#include "image/decode.h"
#include "image/refusal.h"
#include "require.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace foglab;
  const std::string_view file(reinterpret_cast<const char*>(data), size);
  const Header header = readHeader(file);
  if (!refuseHeader(header).empty()) return 0;

  // In doubles, which cannot wrap around.
  const double area = static_cast<double>(header.width) * static_cast<double>(header.height);
  require(area >= 1 && area <= 128e6, "a file past the limit reaches a decoder");

  if (header.decoder == Decoder::Tga) decodeImage(file, header, [](int) {});

  int width = 0;
  int height = 0;
  if (header.decoder == Decoder::Stb &&
      stbi_info_from_memory(data, static_cast<int>(size), &width, &height, nullptr) != 0) {
    require(std::abs(static_cast<double>(width) * height) <= area, "stb_image sees more pixels");
  }
  return 0;
}
