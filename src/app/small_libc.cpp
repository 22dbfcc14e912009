// Two parts of the C library that take kilobytes to do what JavaScript already does. The linker's
// --wrap, in cmake/wasm.cmake, sends their callers here.
#include <emscripten/emscripten.h>

#include <cmath>
#include <numbers>

// clang-format off
EM_JS(double, readLeadingNumber, (const char* text, char** end), {
  const number = /^(0x[0-9a-f]+|[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)(e[+-]?[0-9]+)?|)/i.exec(UTF8ToString(text))[0];
  if (end) HEAPU32[end >> 2] = text + number.length;
  return Number(number);
})
EM_JS(double, withinHalfTurn, (double angle), {
  return Math.atan2(Math.sin(angle), Math.cos(angle));
})
// clang-format on

// musl's strtod works in emulated 128-bit floats. This one rounds just as correctly, and reads
// decimals and whole hexadecimal numbers, which is all that our parsers ask of it.
double smallStrtod(const char* text, char** end) __asm__("__wrap_strtod");
double smallStrtod(const char* text, char** end) { return readLeadingNumber(text, end); }

// For angles of millions of radians, musl's sin, cos and tan carry 16,000 bits of 2 / pi. They pass
// the angle in pieces of 24 bits, and want its quarter turns and what is left over.
int quarterTurnsOfHugeAngle(const double* pieces, double* rest, int exponent, int count,
                            int precision) __asm__("__wrap___rem_pio2_large");
int quarterTurnsOfHugeAngle(const double* pieces, double* rest, int exponent, int count,
                            int precision) {
  constexpr double kQuarterTurn = std::numbers::pi / 2;
  double angle = 0;
  for (int i = 0; i < count; ++i) angle += std::scalbn(pieces[i], exponent - 24 * i);
  angle = withinHalfTurn(angle);
  const double quarters = std::rint(angle / kQuarterTurn);
  rest[0] = angle - quarters * kQuarterTurn;
  if (precision > 0) rest[1] = 0;
  return static_cast<int>(quarters) & 3;
}
