// Prints the RGBA bytes of a cube texture, for scripts/textures: print_texels tile|stone
#include <cstdio>
#include <string_view>

#include "world/textures.h"

int main(int count, char** arguments) {
  const std::string_view name = count == 2 ? arguments[1] : "";
  if (name != "tile" && name != "stone") {
    std::fputs("Usage: print_texels tile|stone\n", stderr);
    return 2;
  }
  const foglab::Image image = name == "tile" ? foglab::paintTile() : foglab::paintStone();
  return std::fwrite(image.pixels.data(), image.pixels.size(), 1, stdout) == 1 ? 0 : 1;
}
