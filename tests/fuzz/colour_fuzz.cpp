#include <cstdint>
#include <regex>

#include "require.h"
#include "text/parse_colour.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace foglab;
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  const std::optional<TypedColour> colour = parseColour(text);
  require(!colour || colour->hex <= 0xFFFFFF, "a colour has more than 24 bits");
  const double alpha = colour ? colour->alpha.value_or(1) : 1;
  require(alpha >= 0 && alpha <= 1, "an alpha is outside 0 to 1");

  std::cmatch match;
  static const std::regex hex("(?:#|0x)?((?:[0-9a-f]{3}){1,2})");
  if (std::regex_match(text.data(), text.data() + size, match, hex)) {
    std::string digits;
    for (const char digit : match.str(1)) digits.append(6 / match.length(1), digit);
    require(colour && colour->hex == std::stoul(digits, nullptr, 16), "a hex colour is wrong");
  }
  static const std::regex rgb(R"(rgb\((\d{1,3}), ?(\d{1,3}), ?(\d{1,3})\))");
  if (std::regex_match(text.data(), text.data() + size, match, rgb)) {
    std::uint32_t wanted = 0;
    for (int i = 1; i <= 3; ++i) wanted = wanted << 8 | std::min(std::stoi(match.str(i)), 255);
    require(colour && colour->hex == wanted, "an rgb() colour is wrong");
  }
  return 0;
}
