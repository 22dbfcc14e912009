#pragma once

#include "colour/srgb.h"
#include "image/image.h"

namespace foglab {

enum class CubeTexture : std::uint8_t { Auto, Tile, Stone, Plain, Own, Count };

// The texture on the cubes. It stays in memory for the probe, and to outlive a lost context.
struct CubeTextures {
  Mipmaps plain;
  Mipmaps own;
  const Mipmaps* selected = nullptr;
  int version = 0;  // changes whenever the selected texture does
};

// Paints ours on first use. CubeTexture::Own without an image gives the tile.
void selectTexture(CubeTextures& textures, CubeTexture texture, Colour surface);

// Frees the visitor's last image and returns room for the next; fill it, then finishOwnTexture.
std::uint8_t* startOwnTexture(CubeTextures& textures, int side);
void finishOwnTexture(CubeTextures& textures);

// The cubes' own textures. Painting them costs a visit far fewer bytes than the files and their
// decoder would. The tests hold them to the files in assets/, texel for texel.
// A poster of a low sun behind three ridges.
Image paintTile();

// A wall of cobbles that repeats at its edges.
Image paintStone();

}  // namespace foglab
