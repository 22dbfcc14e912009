#include "ui/plot.h"

#include <cmath>
#include <utility>

#include "fog/curves.h"
#include "instruments/march.h"
#include "scenes/scenes.h"
#include "settings/presentation.h"
#include "ui/rows.h"

namespace foglab {
namespace {

constexpr int kSamples = 96;
constexpr std::array kPaneInks{ink::kAccent, ink::kKeyword, rgba(0x8fe0a8), rgba(0xf2a0d0)};

struct Axes {
  Rect rect;
  Span span;

  [[nodiscard]] float dAt(float share) const {
    return static_cast<float>(span.min + (span.max - span.min) * share);
  }
  [[nodiscard]] ImVec2 at(double d, float amount) const {
    const auto share = static_cast<float>((d - span.min) / (span.max - span.min));
    return ImLerp(rect.Min, rect.Max, ImVec2(ImSaturate(share), 1 - amount));
  }
};

Span spanOf(const Fog& fog, const Settings& settings) {
  const bool ranged = uses(fog, UsesRange);
  if (fog.metric == Metric::FragCoord) {
    // Window depth crowds against 1.
    return {ranged ? ImClamp(1 - 1.5 * (1 - fog.near), 0.0, 0.999) : 0, 1};
  }
  return {0, ImMax<double>(sceneInfo(settings.scene).range, ranged ? fog.far : 0)};
}

// 1, 2 or 5 times a power of ten.
double tickStep(Span span) {
  const double least = (span.max - span.min) / 6.5;
  const double power = std::pow(10, std::floor(std::log10(least)));
  for (const double multiple : {1, 2, 5}) {
    if (power * multiple >= least) return power * multiple;
  }
  return power * 10;
}

void drawGrid(const Axes& axes) {
  const Rect rect = axes.rect;
  for (const float amount : {0.0F, 0.5F, 1.0F}) {
    const float y = std::floor(axes.at(0, amount).y);
    fill(rectAt(rect.Min.x, y, rect.GetWidth(), 1), ink::kLine, 0);
    drawText(rectAt(rect.Min.x - 40, y - 8, 30, 16), Font::Small, ink::kDim,
             formatNumber(amount, 2).get(), Align::Right);
  }
  const double step = tickStep(axes.span);
  for (auto tick = static_cast<int>(std::ceil(axes.span.min / step));
       tick * step <= axes.span.max + step / 100; ++tick) {
    const float x = std::floor(axes.at(tick * step, 0).x);
    fill(rectAt(x, rect.Min.y, 1, rect.GetHeight()), ink::kLine, 0);
    drawText(rectAt(x - 30, rect.Max.y + 8, 60, 16), Font::Small, ink::kDim,
             formatNumber(tick * step, 5).get(), Align::Centre);
  }
}

void drawCurve(const Page& page, const Axes& axes, const Fog& fog, ImU32 colour, float thickness) {
  const Ray ray = page.probe ? page.probe->ray : Ray{};
  std::array<ImVec2, kSamples + 1> points;
  float opticalDepth = 0;
  float before = 0;
  for (int i = 0; i <= kSamples; ++i) {
    const float d = axes.dAt(static_cast<float>(i) / kSamples);
    float amount = fogAmount(fog, {d});
    if (uses(fog, UsesHeight)) {
      opticalDepth += opticalDepthAlong(page.frame, fog, ray, std::exchange(before, d), d);
      amount = 1 - std::exp(-opticalDepth);
    }
    points[i] = axes.at(d, amount);
  }
  ImGui::GetWindowDrawList()->AddPolyline(points.data(), points.size(), colour, 0, thickness);
}

// Returns whether it is held.
bool handle(Page& page, const Axes& axes, const Setting& row, float amount) {
  const ImVec2 centre = axes.at(row.field.get(page.settings), amount);
  const ImVec2 reach{16, 16};
  const Response response = interact(page.ui, format("%s:handle", row.key).get(),
                                     {centre - reach, centre + reach}, row.help);
  if (response.held) {
    page.ui.intent = Intent::Drag;
    const double unit = std::pow(10, std::floor(std::log10((axes.span.max - axes.span.min) / 250)));
    change(page, row, std::round(axes.dAt(pointerAlong(axes.rect)) / unit) * unit);
  }
  drawKnob(centre, ink::kText, response.hovered || response.held);
  // In the corner that the curve leaves free.
  const char* label = labelOf(row, page.settings);
  const float width = textWidth(Font::Small, label);
  const float x = ImClamp(centre.x + (amount == 0 ? -width + 2 : 0), axes.rect.Min.x + 2,
                          axes.rect.Max.x - width);
  drawText(rectAt(x, centre.y + (amount == 0 ? -26.0F : 10.0F), width, 16), Font::Small, ink::kText,
           label);
  return response.held;
}

const char* axisTitle(const Fog& fog) {
  constexpr std::array kTitles{"d: depth", "d: distance", "d: window depth", "d: clip-space depth"};
  return uses(fog, UsesHeight) ? "distance along the probed ray"
                               : kTitles[static_cast<std::size_t>(fog.metric)];
}

}  // namespace

void drawPlot(Page& page, Column& column) {
  Ui& ui = page.ui;
  const Fog& fog = page.frame.panes()[0].atmosphere.fog;
  const Rect box = column.take(196, kGap);
  fill(box, ink::kWell);
  const Axes axes{{box.Min + ImVec2(38, 34), box.Max - ImVec2(22, 46)}, ui.plotSpan};
  drawText(rectAt(box.Min.x + 10, box.Min.y + 6, 100, 16), Font::Small, ink::kDim, "F: fog amount");
  drawText(rectAt(box.Min.x, box.Max.y - 21, box.GetWidth() - 10, 16), Font::Small, ink::kDim,
           axisTitle(fog), Align::Right);
  drawGrid(axes);

  for (std::size_t i = 0; i < curves().size(); ++i) {
    Fog other = fog;
    other.curve = static_cast<Curve>(i);
    // Beside a layer, only the same density spread evenly is worth comparing.
    const bool wanted = uses(fog, UsesHeight) ? other.curve == Curve::Exp : uses(other, UsesMetric);
    if (wanted) drawCurve(page, axes, other, ink::kFaint, 1);
  }
  const auto panes = page.frame.panes();
  for (std::size_t i = panes.size(); i-- > 0;) {
    drawCurve(page, axes, panes[i].atmosphere.fog, kPaneInks[i], 2.2F);
  }

  bool held = false;
  if (applies(setting(Key::Near), page.settings)) {
    held = handle(page, axes, setting(Key::Near), 0);
    held = handle(page, axes, setting(Key::Far), 1) || held;
  }
  if (!held) ui.plotSpan = spanOf(fog, page.settings);

  if (page.probe && page.probe->reading) {
    const ImVec2 mark = axes.at(page.probe->reading->d, page.probe->reading->amount);
    listControl(ui, "plot:probe", {mark - ImVec2(6, 6), mark + ImVec2(6, 6)});
    ImGui::GetWindowDrawList()->AddCircleFilled(mark, 6, ink::kText);
    ImGui::GetWindowDrawList()->AddCircleFilled(mark, 4, ink::kWell);
  }
  for (std::size_t i = 0; panes.size() > 1 && i < panes.size(); ++i) {
    paragraph(column, Font::Small, kPaneInks[i],
              paneLabel(page.frame.settings, static_cast<int>(i)).get());
  }
}

}  // namespace foglab
