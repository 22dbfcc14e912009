#include "image/header.h"

#include <array>
#include "image/formats.h"

namespace foglab {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::string_view start;
  std::string_view format;
};

// Known only so that the message can name them.
constexpr auto kUndecodable = std::to_array<Signature>({
    {"II*\0"sv, "TIFF"},     {"MM\0*"sv, "TIFF"},
    {"8BPS", "Photoshop"},   {"gimp xcf", "GIMP"},
    {"\xFF\x0A", "JPEG XL"}, {"\0\0\0\x0CJXL "sv, "JPEG XL"},
    {"DDS ", "DDS"},         {"\0\0\0\x0CjP  "sv, "JPEG 2000"},
    {"\xABKTX", "KTX"},      {"v/1\x01", "OpenEXR"},
    {"#?RGBE", "HDR"},       {"#?RADIANCE", "HDR"},
    {"P5\n", "PGM"},         {"P6\n", "PPM"},
    {"P2\n", "PGM"},         {"P3\n", "PPM"},
    {"%PDF", "PDF"},         {"\0\0\1\0"sv, "ICO"},
    {"qoif", "QOI"},
});

bool isSvg(std::string_view file) {
  const std::string_view start = file.substr(0, 1024);
  return start.find("<svg") != std::string_view::npos &&
         start.find("<html") == std::string_view::npos;
}

}  // namespace

Header readHeader(std::string_view file) {
  if (file.starts_with("\x89PNG")) return readPng(file);
  if (file.starts_with("\xFF\xD8")) return readJpeg(file);
  if (file.starts_with("GIF87a") || file.starts_with("GIF89a")) return readGif(file);
  if (file.starts_with("RIFF") && file.size() >= 12 && file.substr(8, 4) == "WEBP") {
    return readWebp(file);
  }
  for (const auto read : {readBmp, readHeif, readTga}) {
    if (const Header header = read(file); !header.format.empty()) return header;
  }
  for (const Signature& signature : kUndecodable) {
    if (file.starts_with(signature.start)) return {.format = signature.format};
  }
  return {.format = isSvg(file) ? "SVG" : ""};
}

}  // namespace foglab
