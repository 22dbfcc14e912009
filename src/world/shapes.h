#pragma once

#include "world/mesh.h"

namespace foglab {

SharedMesh cubeMesh();    // side 1
SharedMesh groundMesh();  // two triangles: a square of side 2, to be scaled

}  // namespace foglab
