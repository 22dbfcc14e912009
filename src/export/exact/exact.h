#pragma once

// The exports that carry the functions of shaders/fog.glsl with them.

#include <string>

#include "export/export.h"

namespace foglab {

// JavaScript that puts those functions into the fog chunks of three.js's WebGLRenderer.
std::string threePatchCode(const ExportSubject& subject);

// JavaScript that gives them to its WebGPURenderer, as scene.fogNode.
std::string threeTslCode(const ExportSubject& subject);

// The exports that carry the lab's own fog with them, in place of an engine's.
Export exportShader(const TargetInfo& target, const ExportSubject& subject);

}  // namespace foglab
