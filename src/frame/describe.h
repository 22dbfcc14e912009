#pragma once

#include "frame/export_subject.h"
#include "frame/frame.h"

namespace foglab {

// The most cubes that a frame draws: on a GPU, and on a software renderer. More would stall it.
constexpr int kCubeBudget = 250000;
constexpr int kSoftwareCubeBudget = 20000;

// What outlasts a frame.
struct World {
  SceneStore store;
  Geometry geometry;
  ExportCache exports;
  int cubeBudget = kCubeBudget;
};

Aim aimOf(const Settings& settings);

// The picture that these settings give in this part of the canvas.
Frame describeFrame(const Settings& settings, Area area, World& world);

}  // namespace foglab
