#pragma once

#include "image/image.h"
#include "settings/settings.h"

namespace foglab {

// The texture on the cubes. It stays in memory for the probe, and to outlive a lost context.
struct Skins {
  Mipmaps tile;
  Mipmaps stone;
  Mipmaps plain;
  Mipmaps own;
  const Mipmaps* worn = nullptr;
  int edition = 0;  // changes whenever the worn texture does
};

// Decodes on first use. Skin::Own without an image gives the tile.
void wear(Skins& skins, Skin skin, Colour surface);

// Frees the visitor's last image and returns room for the next; fill it, then finishOwnSkin.
std::uint8_t* startOwnSkin(Skins& skins, int side);
void finishOwnSkin(Skins& skins);

}  // namespace foglab
