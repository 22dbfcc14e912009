#pragma once

// Building text from pieces, in far less code than chains of + make.

#include <initializer_list>
#include <string>
#include <string_view>

namespace foglab {

void append(std::string& out, std::initializer_list<std::string_view> pieces);
std::string join(std::initializer_list<std::string_view> pieces);

bool contains(std::string_view text, std::string_view part);
bool isWordCharacter(char c);

}  // namespace foglab
