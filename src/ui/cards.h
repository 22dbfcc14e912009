#pragma once

// The instruments, as cards along the top of the picture.

#include "ui/ui.h"

namespace foglab {

struct CardInfo {
  Instrument id;
  Choice choice;  // of its button in the toolbar
  const char* name;
  ImVec2 size;
  float leastWidth;
  void (*draw)(Page&, Rect);
};

std::span<const CardInfo> cards();

// In the ring, the view from outside takes the map's place and its button.
const CardInfo& cardIn(const Settings& settings, const CardInfo& usual);

bool isShown(const Instruments& instruments, Instrument instrument, const Settings& settings);
void toggle(Instruments& instruments, Instrument instrument, const Settings& settings);
void toggleGuides(Instruments& instruments);
void showOnly(Instruments& instruments, std::optional<Instrument> instrument);

// Where the instruments look; none while no card needs a point.
std::optional<ImVec2> probePoint(const Ui& ui, const Settings& settings);

void drawCards(Page& page);

}  // namespace foglab
