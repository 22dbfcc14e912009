#pragma once

#include "frame/describe.h"

namespace foglab {

// The geometry of a scene. What the panel knows of it is in settings/scenes.cpp.
struct Layout {
  Viewpoint (*viewpoint)(const Settings&);
  void (*arrange)(Frame&, World&);  // adds the batches and sets the shadow bounds
  CubeTexture texture = CubeTexture::Tile;
};

const Layout& layoutOf(Scene scene);

}  // namespace foglab
