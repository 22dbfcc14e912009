#pragma once

#include "scene/mesh.h"

namespace foglab {

Mesh cubeMesh();    // side 1
Mesh floorMesh();   // two triangles, 80 units square
Mesh groundMesh();  // a plain square of side 2, to be scaled
Mesh quadsMesh();

}  // namespace foglab
