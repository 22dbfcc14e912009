#include "world/textures.h"

#include <utility>

namespace foglab {
namespace {

template <Image (*paint)()>
const Mipmaps& paintedOnce() {
  static const Mipmaps mipmaps = buildMipmaps(paint());
  return mipmaps;
}

const Mipmaps& plainColour(CubeTextures& textures, Colour colour) {
  if (textures.plain.empty()) textures.plain.push_back({1, {0, 0, 0, 255}});
  for (unsigned channel = 0; channel < 3; ++channel) {
    const auto level = static_cast<std::uint8_t>(colour.hex >> (16 - 8 * channel));
    if (std::exchange(textures.plain[0].pixels[channel], level) != level) ++textures.version;
  }
  return textures.plain;
}

const Mipmaps& mipmapsOf(CubeTextures& textures, CubeTexture texture, Colour surface) {
  if (texture == CubeTexture::Own && !textures.own.empty()) return textures.own;
  if (texture == CubeTexture::Plain) return plainColour(textures, surface);
  return texture == CubeTexture::Stone ? paintedOnce<paintStone>() : paintedOnce<paintTile>();
}

}  // namespace

void selectTexture(CubeTextures& textures, CubeTexture texture, Colour surface) {
  const Mipmaps* mipmaps = &mipmapsOf(textures, texture, surface);
  if (std::exchange(textures.selected, mipmaps) != mipmaps) ++textures.version;
}

std::uint8_t* startOwnTexture(CubeTextures& textures, int side) {
  textures.own.clear();
  textures.own.push_back({side, std::vector<std::uint8_t>(std::size_t{4} * side * side)});
  return textures.own[0].pixels.data();
}

void finishOwnTexture(CubeTextures& textures) {
  textures.own = buildMipmaps(std::move(textures.own[0]));
  ++textures.version;
}

}  // namespace foglab
