#pragma once

// What the cards over the picture show.

#include "ui/theme.h"
#include "ui/ui.h"

namespace foglab {

// The scene from above with its lines of equal fog. For a layer of fog, a side view instead.
void drawMap(Page& page, Rect box);
void drawMapTitle(Rect box, const char* text);  // in the top left corner

// The ring from above and behind, with the viewer and the wall of the fog. It is the ring's map.
constexpr float kOutsideAspect = 1.6F;
void drawOutside(Page& page, Rect box);

// The density of a layer of fog, in the upright plane of the probed ray.
void drawSideMap(Page& page, Rect box);

// Of each pane's curve, and of its label in the picture.
constexpr std::array kPaneInks{ink::kAccent, ink::kKeyword, rgba(0x8fe0a8), rgba(0xf2a0d0)};

// F against d, with near and far as handles. For a layer of fog, F along the probed ray.
void drawPlot(Page& page, Rect box);

// The numbers behind the probed pixel.
float probeCardHeight(const Page& page);
void drawProbeCard(Page& page, Rect box);

}  // namespace foglab
