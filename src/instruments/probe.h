#pragma once

#include <functional>
#include <optional>

#include "frame/frame.h"

namespace foglab {

// The fog on one surface. Colours are stored sRGB values from 0 to 1.
struct Reading {
  glm::vec3 position{0};
  float depth = 0;
  float distance = 0;
  float d = 0;       // by the fog's metric
  float amount = 0;  // F
  glm::vec3 surface{0};
  float alpha = 1;
  glm::vec3 fogColour{0};
  glm::vec3 mixed{0};
};

// Why one pixel has its colour.
struct Probe {
  std::size_t pane = 0;
  Ray ray;
  std::optional<Reading> reading;    // none: the background or the sky
  std::optional<glm::vec3> beneath;  // what shows through water or glass, unless that is the sky
  bool isWater = false;
  glm::vec3 result{0};  // of glass against the sky: before it is blended
};

// The texture's colour at `uv`, for a pixel that spans `footprint` of it.
using TextureLookup = std::function<glm::vec3(glm::vec2 uv, float footprint)>;

// `pixel` counts device pixels from the canvas's top left. No pixel is read back.
Probe probePixel(const Frame& frame, glm::ivec2 pixel, const TextureLookup& texture);

// The fog at the middle of the face that one of the ring's cubes turns to the eye, in view or not.
Reading readNearFace(const Frame& frame, const Atmosphere& atmosphere, const Instance& cube);

}  // namespace foglab
