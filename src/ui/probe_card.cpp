#include "ui/instruments.h"

#include <cmath>

#include "ui/widgets.h"

namespace foglab {
namespace {

constexpr float kTermHeight = 21;
constexpr float kProbeInset = 10;

const DrawnFog& probedFog(const Page& page) {
  return page.frame.panes()[page.probe ? page.probe->pane : 0].atmosphere.fog;
}

const char* footnote(const Page& page) {
  const DrawnFog& fog = probedFog(page);
  if (const auto& probe = page.probe; probe && probe->reading && probe->reading->alpha < 1 &&
                                      !probe->beneath && page.settings.view != View::Amount) {
    return "The sky shows through this.";
  }
  if (fog.noise > 0 || fog.shadows) return "The picture's march is coarser.";
  if (fog.stage == Stage::Vertex) return "F is spread from the corners.";
  return fog.mix != Mix::Srgb ? "Summed in linear light." : nullptr;
}

// One line of the sum: "+ 0.42 × fog", a swatch and its three levels. Moves `row` down.
void term(Rect& row, const ShortText& text, glm::vec3 colour, ImU32 ink = ink::kText) {
  drawText(row, Font::Small, ink, text.get());
  for (int channel = 0; channel < 3; ++channel) {
    drawText({row.Min, row.Max - ImVec2(28 * static_cast<float>(2 - channel), 0)}, Font::Small, ink,
             format("%ld", std::lround(colour[channel] * 255)).get(), Align::Right);
  }
  Rect swatch = rectAt(row.Max.x - 104, row.Min.y + 2, 18, kTermHeight - 4);
  fill(swatch, ink::kFaint, 4);
  swatch.Expand(-1);
  fill(swatch, toInk(colour), 3);
  row.TranslateY(kTermHeight);
}

void figures(Rect rect, const Reading& reading, const DrawnFog& fog) {
  const bool ownMeasure = fog.metric == Metric::FragCoord || fog.quirks.fromNearPlane;
  rect.Max.x = rect.Min.x + rect.GetWidth() / (ownMeasure ? 4.0F : 3.0F);
  const auto figure = [&](const char* name, const ShortText& value, bool decides) {
    drawText(rect, Font::Small, ink::kDim, name, Align::Centre);
    drawText({rect.Min + ImVec2(0, 18), rect.Max + ImVec2(0, 18)}, Font::Bold,
             decides ? ink::kAccent : ink::kText, value.get(), Align::Centre);
    rect.TranslateX(rect.GetWidth());
  };
  figure("Depth", formatNumber(reading.depth, 4), fog.metric == Metric::Depth && !ownMeasure);
  figure("Distance", formatNumber(reading.distance, 4), fog.metric == Metric::Distance);
  if (ownMeasure) figure("d", formatNumber(reading.d, 4), true);
  figure("Fog, F", format("%.3f", reading.amount), false);
}

}  // namespace

float probeCardHeight(const Page& page) {
  const bool water = page.probe && page.probe->beneath;
  return 60 +
         kTermHeight * (3.0F + (water ? 2.0F : 0.0F) + (footnote(page) != nullptr ? 1.0F : 0.0F));
}

void drawProbeCard(Page& page, Rect box) {
  describe("text", "probe", box);
  if (!page.probe || !page.probe->reading) {
    drawText(box, Font::Small, ink::kDim,
             page.ui.input.touch ? "Tap a surface." : "Point at a surface, or click to pin it.",
             Align::Centre);
    return;
  }
  const Probe& probe = *page.probe;
  const Reading& reading = *probe.reading;
  const float width = box.GetWidth() - 2 * kProbeInset;
  figures(rectAt(box.Min.x + kProbeInset, box.Min.y + 8, width, 16), reading, probedFog(page));

  Rect row = rectAt(box.Min.x + kProbeInset, box.Min.y + 52, width, kTermHeight);
  term(row, format("%.3f × surface", 1 - reading.amount), reading.surface);
  term(row, format("+ %.3f × fog", reading.amount), reading.fogColour);
  fill(rectAt(row.Min.x, row.Min.y, width, 1), ink::kFaint, 0);
  row.TranslateY(1);
  if (probe.beneath) {
    term(row, format("= %.0f%% %s", 100 * reading.alpha, probe.isWater ? "water" : "opaque"),
         reading.mixed);
    term(row, format(probe.isWater ? "over its bed" : "over the rest"), *probe.beneath);
  }
  const bool showsAmount = page.frame.settings.view == View::Amount;
  term(row, format(showsAmount ? "255 × F" : "= result"), probe.result, ink::kAccent);
  if (const char* note = footnote(page)) drawText(row, Font::Small, ink::kDim, note);
}

}  // namespace foglab
