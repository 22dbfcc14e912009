#pragma once

// Reading what people type.

#include <optional>
#include <string>
#include <string_view>

namespace foglab {

// Decimal forms only, with a point or a comma and perhaps C's `f`. Thousands may be grouped where
// that leaves no doubt. Too large a number is infinite, for clamping.
std::optional<double> parseNumber(std::string_view text);

// Whether a number's one mark could be the decimal one or not: 1,500, unlike 0,125 and 1,5.
bool mayGroupThousands(std::string_view text, char mark);

// As parseNumber, but commas that group thousands (10,000) mean just that.
std::optional<double> parseCount(std::string_view text);

// A value without what surrounds it in code: quotes, and a semicolon at the end.
std::string_view withoutPunctuation(std::string_view text);

// `words` are separated by spaces.
bool isAmong(std::string_view word, std::string_view words);

std::string percentEncode(std::string_view text);
std::string percentDecode(std::string_view text);

// Percent-decoded, trimmed and in lower case.
std::string normalise(std::string_view text);

}  // namespace foglab
