#pragma once

// What the exact exports for three.js's two renderers share.

#include <string>

#include "export/export.h"

namespace foglab {

bool hasAces(const ExportSubject& subject);

// GLSL for fog in a buffer of linear light, which the screen shows later:
//   vec3 toScreen(vec3 light, float exposure), and back: vec3 toLight(vec3 onScreen, float
//   exposure)
std::string screenFunctions(const ExportSubject& subject);

// GLSL: vec3 fogged(vec3 colour, float F, vec3 worldRay, vec2 pixel), on the screen's colours.
std::string foggedFunction(const ExportSubject& subject);

// Whether a clear colour will not do. Under ACES its light would depend on the exposure.
bool needsBackdrop(const ExportSubject& subject);

// JavaScript that sets the background, unless that is the project's own sky. A backdrop is drawn
// with the material that the expression `material` makes, from the quad's uv.
std::string backgroundCode(const ExportSubject& subject, const std::string& material);

}  // namespace foglab
