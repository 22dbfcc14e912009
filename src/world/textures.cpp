#include "world/textures.h"

#include <utility>

#include "embedded/stone.tga.h"
#include "embedded/tile.png.h"

namespace foglab {
namespace {

const Mipmaps& decoded(Mipmaps& mipmaps, std::string_view bytes) {
  if (mipmaps.empty()) mipmaps = buildMipmaps(decodeTexture(bytes));
  return mipmaps;
}

const Mipmaps& painted(Skins& skins, Colour colour) {
  if (skins.plain.empty()) skins.plain.push_back({1, {0, 0, 0, 255}});
  for (unsigned channel = 0; channel < 3; ++channel) {
    const auto level = static_cast<std::uint8_t>(colour.hex >> (16 - 8 * channel));
    if (std::exchange(skins.plain[0].pixels[channel], level) != level) ++skins.edition;
  }
  return skins.plain;
}

const Mipmaps& mipmapsOf(Skins& skins, Skin skin, Colour surface) {
  if (skin == Skin::Own && !skins.own.empty()) return skins.own;
  if (skin == Skin::Plain) return painted(skins, surface);
  if (skin == Skin::Stone) return decoded(skins.stone, embedded::stone_tga());
  return decoded(skins.tile, embedded::tile_png());
}

}  // namespace

void wear(Skins& skins, Skin skin, Colour surface) {
  const Mipmaps* mipmaps = &mipmapsOf(skins, skin, surface);
  if (std::exchange(skins.worn, mipmaps) != mipmaps) ++skins.edition;
}

std::uint8_t* startOwnSkin(Skins& skins, int side) {
  skins.own.clear();
  skins.own.push_back({side, std::vector<std::uint8_t>(std::size_t{4} * side * side)});
  return skins.own[0].pixels.data();
}

void finishOwnSkin(Skins& skins) {
  skins.own = buildMipmaps(std::move(skins.own[0]));
  ++skins.edition;
}

}  // namespace foglab
