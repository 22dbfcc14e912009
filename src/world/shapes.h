#pragma once

#include "world/mesh.h"

namespace foglab {

Mesh cubeMesh();    // side 1
Mesh groundMesh();  // two triangles: a square of side 2, to be scaled

}  // namespace foglab
