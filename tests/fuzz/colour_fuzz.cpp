#include <cstdint>
#include <regex>

#include "require.h"
#include "text/parse.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace foglab;
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  const std::optional<std::uint32_t> colour = parseColour(text);

  static const std::regex grammar("(?:#|0[xX])?((?:[0-9a-fA-F]{3}){1,2})");
  std::cmatch match;
  require(std::regex_match(text.data(), text.data() + size, match, grammar) == colour.has_value(),
          "the parser and the grammar disagree");
  if (!colour) return 0;

  std::string digits;
  for (const char digit : match.str(1)) digits.append(6 / match.length(1), digit);
  require(*colour == std::stoul(digits, nullptr, 16), "the colour is wrong");
  return 0;
}
