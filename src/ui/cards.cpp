#include "ui/cards.h"

#include "settings/conditions.h"
#include "ui/instruments.h"
#include "ui/widgets.h"

namespace foglab {
namespace {

constexpr float kCardMargin = 8;

constexpr auto kCards = std::to_array<CardInfo>({
    {Instrument::Plot,
     {"section=plot", "Plot", "The fog amount against distance."},
     "plot",
     {330, 196},
     230,
     drawPlot},
    {Instrument::Map,
     {"section=map", "Map", "The scene from above, with the lines of equal fog."},
     "map",
     {236, 196},
     124,
     drawMap},
    {Instrument::Probe,
     {"section=probe", "Probe", "Why a pixel has its colour."},
     "probe",
     {280, 150},
     224,
     drawProbeCard},
});
static_assert(followsEnum(kCards));

int& openedAt(Instruments& instruments, Instrument instrument) {
  return instruments.openedAt[static_cast<std::size_t>(instrument)];
}

bool isRingMap(Instrument instrument, const Settings& settings) {
  return instrument == Instrument::Map && sceneInfo(settings.scene).hasGuides();
}

// The widths of the cards on show, with their margins: the least, and what they would like.
Span widthsOf(const Page& page) {
  Span widths{kCardMargin, kCardMargin};
  for (const CardInfo& card : kCards) {
    if (!isShown(page.ui.instruments, card.id, page.settings)) continue;
    widths = {widths.min + card.leastWidth + kCardMargin, widths.max + card.size.x + kCardMargin};
  }
  return widths;
}

// The card that has been open longest gives way, but never the only one.
bool closeOldest(Page& page) {
  Instruments& instruments = page.ui.instruments;
  std::optional<Instrument> oldest;
  int open = 0;
  for (const CardInfo& card : kCards) {
    if (!isShown(instruments, card.id, page.settings)) continue;
    ++open;
    if (!oldest || openedAt(instruments, card.id) < openedAt(instruments, *oldest)) {
      oldest = card.id;
    }
  }
  if (open > 1) toggle(instruments, *oldest, page.settings);
  return open > 1;
}

}  // namespace

std::span<const CardInfo> cards() { return kCards; }

bool isShown(const Instruments& instruments, Instrument instrument, const Settings& settings) {
  if (isRingMap(instrument, settings)) return instruments.ringMap;
  return instruments.openedAt[static_cast<std::size_t>(instrument)] != 0;
}

void toggle(Instruments& instruments, Instrument instrument, const Settings& settings) {
  if (isRingMap(instrument, settings)) {
    instruments.ringMap = !instruments.ringMap;
  } else {
    openedAt(instruments, instrument) =
        isShown(instruments, instrument, settings) ? 0 : ++instruments.openings;
  }
}

void toggleGuides(Instruments& instruments) {
  instruments.ringMap = instruments.guides = !instruments.guides;
}

void showOnly(Instruments& instruments, std::optional<Instrument> instrument) {
  instruments.openedAt = {};
  if (instrument) openedAt(instruments, *instrument) = ++instruments.openings;
  if (instrument == Instrument::Map) instruments.ringMap = instruments.guides = true;
}

std::optional<ImVec2> probePoint(const Ui& ui, const Settings& settings) {
  const auto shows = [&](Instrument instrument) {
    return isShown(ui.instruments, instrument, settings);
  };
  // The map goes by the point only to slice a layer of mist, or to pick one of many panes.
  const bool mapNeedsIt = when::curveUses<UsesHeight>(settings) || paneCount(settings) > 2;
  if (!shows(Instrument::Probe) && !shows(Instrument::Plot) &&
      !(shows(Instrument::Map) && mapNeedsIt)) {
    return {};
  }
  return ui.input.hoverPoint.value_or(ui.input.pinnedPoint) * ui.layout.scene.GetSize();
}

void drawCards(Page& page) {
  Ui& ui = page.ui;
  const Rect scene = ui.layout.scene;
  while (widthsOf(page).min > scene.GetWidth() && closeOldest(page)) {
  }
  const Span widths = widthsOf(page);
  const auto share = static_cast<float>(ImSaturate(
      static_cast<float>((scene.GetWidth() - widths.min) / ImMax(widths.max - widths.min, 1.0))));
  float right = scene.Max.x - kCardMargin;
  for (const CardInfo& card : kCards) {
    if (!isShown(ui.instruments, card.id, page.settings)) continue;
    // They leave the middle of the picture free, but the probe's lines cannot shrink.
    ImVec2 size{ImLerp(card.leastWidth, card.size.x, share),
                ImClamp(scene.GetHeight() * 0.37F, 88.0F, card.size.y)};
    if (card.id != Instrument::Probe) {
      size.x = ImMin(size.x, size.y * (card.id == Instrument::Map ? 1.2F : 2.1F));
    }
    if (card.id == Instrument::Probe) size.y = probeCardHeight(page);
    size = ImFloor(size);
    const Rect box = rectAt(ImFloor(right - size.x), kCardMargin, size.x, size.y);
    beginWindow(ui, card.name, box, {0, 0});
    listControl(ui, card.name, box);
    card.draw(page, box);
    ImGui::End();
    right -= size.x + kCardMargin;
  }
}

}  // namespace foglab
