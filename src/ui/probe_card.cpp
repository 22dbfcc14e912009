#include "ui/probe_card.h"

#include <cmath>

#include "text/format.h"
#include "ui/widgets.h"

namespace foglab {
namespace {

void figure(Rect rect, const char* label, const ShortText& value, bool decides) {
  fill(rect, ink::kWell);
  drawText(rectAt(rect.Min.x, rect.Min.y + 4, rect.GetWidth(), 16), Font::Small, ink::kDim, label,
           Align::Centre);
  drawText(rectAt(rect.Min.x, rect.Min.y + 21, rect.GetWidth(), 20), Font::Bold,
           decides ? ink::kAccent : ink::kText, value.get(), Align::Centre);
}

// One line of the sum: "+ 0.42 × fog", a swatch and its three levels.
void term(Column& column, const ShortText& label, glm::vec3 colour, Font font = Font::Body) {
  Rect row = column.take(22, 3);
  drawText(row, font, ink::kText, label.get());
  for (int channel = 2; channel >= 0; --channel) {
    drawText(cutRight(row, 34, 2), font, ink::kText,
             format("%ld", std::lround(colour[channel] * 255)).get(), Align::Right);
  }
  Rect swatch = cutRight(row, 40);
  fill(swatch, ink::kFaint, 4);
  swatch.Expand(-1);
  fill(swatch, toInk(colour), 3);
}

void footnotes(const Fog& fog, Column& column) {
  const auto note = [&](const char* text) { paragraph(column, Font::Small, ink::kDim, text); };
  if (fog.mix != Mix::Srgb) note("The sum is taken in linear light, then stored again.");
  if (fog.stage == Stage::Vertex) note("F is spread from this triangle's corners.");
  if (fog.noise > 0 || fog.shadows) {
    note(
        "This is a fine march with exact shadows. The picture's is coarser, so it can differ, most "
        "at a shadow's edge.");
  }
}

}  // namespace

void drawProbeCard(Page& page, Column& column) {
  if (!page.probe || !page.probe->reading) {
    // As tall as a reading, so that the panel stands still under a moving pointer.
    const Rect box = column.take(132, 0);
    fill(box, ink::kWell);
    drawText(box, Font::Small, ink::kDim, "Point at a surface, or tap one to pin it.",
             Align::Centre);
    return;
  }
  const Probe& probe = *page.probe;
  const Reading& reading = *page.probe->reading;
  const Fog& fog = page.frame.panes()[probe.pane].atmosphere.fog;

  const bool ownMeasure = fog.metric == Metric::FragCoord || fog.metric == Metric::ClipDepth;
  Rect row = column.take(46, 8);
  const float cells = ownMeasure ? 4 : 3;
  const float width = (row.GetWidth() - (cells - 1) * kGap) / cells;
  figure(cutLeft(row, width), "Depth", formatNumber(reading.depth, 4), fog.metric == Metric::Depth);
  figure(cutLeft(row, width), "Distance", formatNumber(reading.distance, 4),
         fog.metric == Metric::Distance);
  if (ownMeasure) figure(cutLeft(row, width), "d", formatNumber(reading.d, 4), true);
  figure(row, "Fog, F", format("%.3f", reading.amount), false);

  term(column, format("%.3f × surface", 1 - reading.amount), reading.surface);
  term(column, format("+ %.3f × fog", reading.amount), reading.fogColour);
  fill(column.take(1, 2), ink::kFaint, 0);
  if (probe.beneath) {
    term(column, format("= water, %.0f%% opaque", 100 * kWaterOpacity), reading.mixed);
    term(column, format("over the fogged bed"), probe.beneath->mixed);
  }
  const bool showsAmount = page.frame.settings.view == View::Amount;
  term(column, format(showsAmount ? "shown as 255 × F" : "= result"), probe.result, Font::Bold);
  footnotes(fog, column);
}

}  // namespace foglab
