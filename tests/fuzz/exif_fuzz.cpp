#include <cstdint>
#include <string>

#include "image/exif.h"
#include "require.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace foglab;
  const std::string_view exif(reinterpret_cast<const char*>(data), size);
  const Orientation orientation = exifOrientation(exif);
  require(orientation == Orientation{} ||
              exifOrientation(std::string(exif) + std::string(16, '\xFF')) == orientation,
          "a tag that was found depends on what follows the block");
  return 0;
}
