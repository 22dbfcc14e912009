#pragma once

#include <cstdint>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <span>

namespace foglab {

// The same number from 0 to 1 for the same arguments, on every machine.
float hash(int x, int y, int seed);

// Smooth, from 0 to 1, with features about a unit wide.
float valueNoise(glm::vec2 at, int seed);

// The patches of volumetric fog: a cube of bytes that repeats, made on first use.
constexpr int kPatchSide = 32;
std::span<const std::uint8_t> patchTexels();

// From 0 to 1, as GL's trilinear filter reads patchTexels. One unit of `at` is one repeat.
float samplePatches(glm::vec3 at);

}  // namespace foglab
