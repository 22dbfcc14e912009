#pragma once

#include "world/mesh.h"

namespace foglab {

Mesh cubeMesh();    // side 1
Mesh groundMesh();  // two triangles: a square of side 2, to be scaled

// A polygon that faces +z and just holds a circle of radius 1. Its uv is its position.
Mesh spriteMesh(int corners);

}  // namespace foglab
