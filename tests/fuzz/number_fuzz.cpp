#include <algorithm>
#include <cmath>
#include <cstdint>
#include <regex>

#include "require.h"
#include "text/format.h"
#include "text/parse.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace foglab;
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  const std::optional<double> number = parseNumber(text);
  const std::optional<double> count = parseCount(text);
  require(!count || !std::isnan(*count), "a count is NaN");
  require(text.find(',') != std::string_view::npos || count == number, "a count is no number");

  std::string withCommas(text);
  std::replace(withCommas.begin(), withCommas.end(), '.', ',');
  const bool oneKindOfMark = text.find(',') == std::string_view::npos;
  require(!oneKindOfMark || parseNumber(withCommas) == number, "a comma differs from a point");
  static const std::regex doubtful("[-+]?[1-9][0-9]{0,2},[0-9]{3}");
  require(!std::regex_match(text.begin(), text.end(), doubtful) || mayGroupThousands(text, ','),
          "a doubtful comma passes in silence");
  if (!number) return 0;

  require(!std::isnan(*number), "a number is NaN");
  require(*number != 0 || !std::signbit(*number), "a number is minus zero");
  const ShortText written = formatNumber(*number, 17);
  require(std::isinf(*number) || parseNumber(written.get()) == number, "it reads back changed");
  return 0;
}
