#pragma once

// The operators, functions and constants that mean the same in every language.

#include <optional>
#include <span>
#include <string_view>

namespace foglab {

// Math.PI, Mathf.Deg2Rad, TAU
std::optional<double> constantNamed(std::string_view name);

// Whether `calculate` knows this function, such as Math.max or sqrtf.
bool isArithmetic(std::string_view function);

// By an operator or a function. None unless the result is finite.
std::optional<double> calculate(std::string_view function, std::span<const double> numbers);

}  // namespace foglab
