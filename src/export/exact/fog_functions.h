#pragma once

// One fog as GLSL functions. Its values are still @names@, for fillIn().

#include <string>
#include <string_view>
#include "engines/drawn_fog.h"

#include "export/export.h"
#include "export/maths.h"

namespace foglab {

// Whether positions in the world count, and not only those in view space.
bool needsWorld(const DrawnFog& fog);

// What fogAmount() takes: with types, and as a call passes them on.
const char* amountParameters(const DrawnFog& fog);
const char* amountArguments(const DrawnFog& fog);

// What mixStatements() needs besides, as a last parameter: skyColour, for fog that takes it.
const char* skyParameter(const DrawnFog& fog);

// float fogAmount(amountParameters)
std::string amountFunction(const DrawnFog& fog);

// vec3 fogColourAlong(vec3 worldRay), or nothing for a fog of one colour.
std::string colourFunction(const DrawnFog& fog);

// The statements that return `colour` under an amount `F` of fog. They call colourFunction().
std::string mixStatements(const ExportSubject& subject, const char* worldRay, const char* pixel);

// vec3 fogBackground(vec3 worldRay, vec3 eyePosition). It calls colourFunction().
std::string backgroundFunction(const Atmosphere& atmosphere);

// `code` after the lab's functions that it calls, each of them after those that it needs.
std::string selfContained(std::string_view code);

const char* glslMixOf(const DrawnFog& fog);

}  // namespace foglab
