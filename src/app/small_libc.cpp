// The C library's strtod works in 128-bit floats, which WebAssembly has to emulate in kilobytes of
// code. JavaScript rounds just as correctly, so the page's module links this one instead. It reads
// decimals and whole hexadecimal numbers, which is all that our parsers ask of it.
#include <emscripten/em_js.h>

// clang-format off
EM_JS(double, readLeadingNumber, (const char* text, char** end), {
  const number = /^(0x[0-9a-f]+|[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)(e[+-]?[0-9]+)?|)/i.exec(UTF8ToString(text))[0];
  if (end) HEAPU32[end >> 2] = text + number.length;
  return Number(number);
})
// clang-format on

// The linker's --wrap, in cmake/wasm.cmake, sends every call of strtod to this name.
double smallStrtod(const char* text, char** end) __asm__("__wrap_strtod");
double smallStrtod(const char* text, char** end) { return readLeadingNumber(text, end); }
