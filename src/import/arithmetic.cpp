#include "import/arithmetic.h"

#include <algorithm>
#include <cmath>

#include "text/parse.h"

namespace foglab {
namespace {

// In lower case and without its library. Empty if it belongs to something else.
std::string withoutLibrary(std::string_view name) {
  const std::size_t dot = name.rfind('.');
  if (dot == std::string_view::npos) return name == "+" ? "+" : normalise(name);
  const bool isLibrary =
      isAmong(name.substr(0, dot),
              "Math Mathf MathF math std glm np MathUtils THREE.MathUtils System.Math");
  return isLibrary ? normalise(name.substr(dot + 1)) : "";
}

std::optional<double> ofOneNumber(std::string_view function, double x) {
  if (function == "-") return -x;
  if (function == "!") return x == 0 ? 1 : 0;
  if (isAmong(function, "int trunc")) return std::trunc(x);
  if (isAmong(function, "abs absf fabs fabsf")) return std::abs(x);
  if (isAmong(function, "sqrt sqrtf")) return std::sqrt(x);
  if (isAmong(function, "log logf")) return std::log(x);
  if (isAmong(function, "exp expf")) return std::exp(x);
  if (isAmong(function, "floor floorf")) return std::floor(x);
  if (isAmong(function, "ceil ceilf")) return std::ceil(x);
  return std::nullopt;
}

std::optional<double> ofTwoNumbers(std::string_view function, double a, double b) {
  if (function == "+") return a + b;
  if (function == "-") return a - b;
  if (function == "*") return a * b;
  if (function == "/" && b != 0) return a / b;
  if (function == "%" && a >= 0 && b > 0) return std::fmod(a, b);
  if (isAmong(function, "^ pow powf")) return std::pow(a, b);
  return std::nullopt;
}

}  // namespace

std::optional<double> constantNamed(std::string_view name) {
  if (name.find('.') == std::string_view::npos && !isAmong(name, "PI M_PI TAU")) {
    return std::nullopt;
  }
  const std::string word = withoutLibrary(name);
  if (isAmong(word, "pi m_pi")) return M_PI;
  if (word == "tau") return 2 * M_PI;
  if (word == "e") return M_E;
  if (word == "ln2") return M_LN2;
  if (word == "sqrt2") return M_SQRT2;
  if (word == "deg2rad") return M_PI / 180;
  return std::nullopt;
}

bool isArithmetic(std::string_view function) {
  return isAmong(withoutLibrary(function),
                 "int trunc abs absf fabs fabsf sqrt sqrtf log logf exp expf floor floorf ceil "
                 "ceilf pow powf min minf fmin fminf max maxf fmax fmaxf clamp clampf lerp lerpf");
}

std::optional<double> calculate(std::string_view function, std::span<const double> numbers) {
  const std::string name = withoutLibrary(function);
  std::optional<double> result;
  if (numbers.size() > 1 && isAmong(name, "min minf fmin fminf")) {
    result = *std::min_element(numbers.begin(), numbers.end());
  } else if (numbers.size() > 1 && isAmong(name, "max maxf fmax fmaxf")) {
    result = *std::max_element(numbers.begin(), numbers.end());
  } else if (numbers.size() == 3 && isAmong(name, "clamp clampf") && numbers[1] <= numbers[2]) {
    result = std::clamp(numbers[0], numbers[1], numbers[2]);
  } else if (numbers.size() == 3 && isAmong(name, "lerp lerpf")) {
    // Engines differ beyond the ends.
    if (numbers[2] >= 0 && numbers[2] <= 1) {
      result = numbers[0] + (numbers[1] - numbers[0]) * numbers[2];
    }
  } else if (numbers.size() == 2) {
    result = ofTwoNumbers(name, numbers[0], numbers[1]);
  } else if (numbers.size() == 1) {
    result = ofOneNumber(name, numbers[0]);
  }
  return result && std::isfinite(*result) ? result : std::nullopt;
}

}  // namespace foglab
