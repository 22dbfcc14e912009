#pragma once

// Cutting and joining source code.

#include <initializer_list>
#include <string>
#include <string_view>

namespace foglab {

// A function of GLSL or C++ source, from its return type to its closing brace; empty if unknown.
std::string_view definitionIn(std::string_view source, std::string_view name);

// Removes the text up to a separator, and that too, and returns it.
std::string_view takeUpTo(std::string_view& text, char separator);

// The letters, digits and underscores that a text starts with.
std::string_view leadingWord(std::string_view text);

// Ends the program, for a fault in our own shaders or patterns that would give wrong code.
[[noreturn]] void failOn(const char* fault, std::string_view text);

void append(std::string& out, std::initializer_list<std::string_view> pieces);
std::string join(std::initializer_list<std::string_view> pieces);

bool contains(std::string_view text, std::string_view part);
bool isWordCharacter(char c);

}  // namespace foglab
