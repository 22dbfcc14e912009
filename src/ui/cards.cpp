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

constexpr CardInfo kOutsideCard{
    Instrument::Map,
    {"section=map", "Map", "The ring from outside, with a wall where the fog is half way."},
    "outside",
    {400, 250},
    124,
    drawOutside};

int& openedAt(Instruments& instruments, Instrument instrument) {
  return instruments.openedAt[static_cast<std::size_t>(instrument)];
}

bool isOutside(Instrument instrument, const Settings& settings) {
  return instrument == Instrument::Map && sceneInfo(settings.scene).hasGuides();
}

// The widths of the cards on show, with their margins: the least, and what they would like.
Span widthsOf(const Page& page) {
  Span widths{kCardMargin, kCardMargin};
  for (const CardInfo& card : kCards) {
    if (!isShown(page.ui.instruments, card.id, page.settings)) continue;
    widths = {widths.min + card.leastWidth + kCardMargin,
              widths.max + cardIn(page.settings, card).size.x + kCardMargin};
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

// Cards leave the middle of the picture free, but the probe's lines cannot shrink.
ImVec2 sizeOf(const Page& page, const CardInfo& card, float width) {
  const ImVec2 scene = page.ui.layout.scene.GetSize();
  if (card.id == Instrument::Probe) return {width, probeCardHeight(page)};
  if (&card == &kOutsideCard) {
    // Down to the tops of the ring's cubes, which grow with the picture's width.
    const float room = scene.y / 2 - scene.x * 0.07F - 2 * kCardMargin;
    const float least = scene.x > 800 && scene.y > 380 ? 190 : 72;
    width = ImMin(width, ImMax(room, least) * kOutsideAspect);
    return {width, width / kOutsideAspect};
  }
  const float height = ImClamp(scene.y * 0.37F, 88.0F, card.size.y);
  return {ImMin(width, height * (card.id == Instrument::Map ? 1.2F : 2.1F)), height};
}

bool isDocked(Instrument instrument, const Page& page) {
  const Settings& settings = page.settings;
  if (!settings.lesson) return false;
  const LessonInfo& lesson = lessonInfo(*settings.lesson);
  const bool wouldCover = instrument == Instrument::Plot && page.ui.layout.scene.GetHeight() < 240;
  return (lesson.dock == Dock::UnderPanel || wouldCover) && lesson.instrument == instrument;
}

// Takes the card's room from the panel, which keeps its top rows.
Rect dock(Page& page, const CardInfo& card) {
  Rect& panel = page.ui.layout.panel;
  const float height = card.id == Instrument::Probe
                           ? probeCardHeight(page)
                           : ImClamp(ImFloor(panel.GetHeight()) - 130, 110.0F, card.size.y);
  const float width = ImMin(ImFloor(panel.GetWidth()) - 2 * kCardMargin, 400.0F);
  panel.Max.y -= height + kCardMargin / 2;
  return rectAt(ImFloor(panel.GetCenter().x - width / 2), ImFloor(panel.Max.y), width, height);
}

}  // namespace

std::span<const CardInfo> cards() { return kCards; }

const CardInfo& cardIn(const Settings& settings, const CardInfo& usual) {
  return isOutside(usual.id, settings) ? kOutsideCard : usual;
}

bool isShown(const Instruments& instruments, Instrument instrument, const Settings& settings) {
  if (isOutside(instrument, settings)) return instruments.outside;
  return instruments.openedAt[static_cast<std::size_t>(instrument)] != 0;
}

void toggle(Instruments& instruments, Instrument instrument, const Settings& settings) {
  if (isOutside(instrument, settings)) {
    instruments.outside = !instruments.outside;
  } else {
    openedAt(instruments, instrument) =
        isShown(instruments, instrument, settings) ? 0 : ++instruments.openings;
  }
}

void toggleGuides(Instruments& instruments) {
  instruments.outside = instruments.guides = !instruments.guides;
}

void showOnly(Instruments& instruments, std::optional<Instrument> instrument) {
  instruments.openedAt = {};
  if (instrument) openedAt(instruments, *instrument) = ++instruments.openings;
  if (instrument == Instrument::Map) instruments.outside = instruments.guides = true;
}

std::optional<ImVec2> probePoint(const Ui& ui, const Settings& settings) {
  const auto shows = [&](Instrument instrument) {
    return isShown(ui.instruments, instrument, settings);
  };
  // The map goes by the point only to slice a layer of mist, or to pick one of many panes.
  const bool mapNeedsIt = isOutside(Instrument::Map, settings)
                              ? paneCount(settings) == kMaxPanes
                              : when::curveUses<UsesHeight>(settings) || paneCount(settings) > 2;
  if (!shows(Instrument::Probe) && !shows(Instrument::Plot) &&
      !(shows(Instrument::Map) && mapNeedsIt)) {
    return {};
  }
  return ui.input.hoverPoint.value_or(ui.input.pinnedPoint) * ui.layout.scene.GetSize();
}

void drawCards(Page& page) {
  Ui& ui = page.ui;
  const Rect scene = ui.layout.scene;
  ui.layout.panel.Max.y = ui.layout.panelFoot;
  while (widthsOf(page).min > scene.GetWidth() && closeOldest(page)) {
  }
  const Span widths = widthsOf(page);
  const auto share = static_cast<float>(ImSaturate(
      static_cast<float>((scene.GetWidth() - widths.min) / ImMax(widths.max - widths.min, 1.0))));
  float right = scene.Max.x - kCardMargin;
  for (const CardInfo& usual : kCards) {
    if (!isShown(ui.instruments, usual.id, page.settings)) continue;
    const CardInfo& card = cardIn(page.settings, usual);
    const ImVec2 size = ImFloor(sizeOf(page, card, ImLerp(card.leastWidth, card.size.x, share)));
    const bool docked = isDocked(card.id, page);
    // A short panel has no room for both, and no lesson opens that tab.
    if (docked && ui.panel.tab == Tab::Engine && ui.layout.panel.GetHeight() < 480) continue;
    const Rect box =
        docked ? dock(page, card) : rectAt(ImFloor(right - size.x), kCardMargin, size.x, size.y);
    beginWindow(ui, card.name, box, {0, 0});
    listControl(ui, card.name, box);
    if (docked) fill(box, ink::kWell);
    card.draw(page, box);
    ImGui::End();
    if (!docked) right -= size.x + kCardMargin;
  }
}

}  // namespace foglab
