#pragma once

// Lets C++ include the files of shaders/ that hold plain functions, so that they are written once.
// GLM has GLSL's types and functions. What it lacks is a number like 0.5 beside a float.

#include <glm/glm.hpp>
#include <type_traits>

namespace foglab::glsl {

using namespace glm;

template <typename T>
using Single = std::conditional_t<std::is_same_v<T, double>, float, T>;

// clang-format off
#define FUNCTION(name) \
  template <typename... T> auto name(T... values) { return glm::name(Single<T>(values)...); }
#define OPERATOR(op) \
  template <length_t n> auto operator op(vec<n, float> v, double s) { return v op float(s); } \
  template <length_t n> auto operator op(double s, vec<n, float> v) { return float(s) op v; }
FUNCTION(min) FUNCTION(max) FUNCTION(clamp) FUNCTION(pow) FUNCTION(step) FUNCTION(smoothstep)
OPERATOR(+) OPERATOR(-) OPERATOR(*) OPERATOR(/)
#undef FUNCTION
#undef OPERATOR
// clang-format on

}  // namespace foglab::glsl
