#include "ui/instruments.h"

#include <cmath>
#include <utility>

#include "fog/curves.h"
#include "instruments/march.h"
#include "settings/presentation.h"
#include "settings/window_depth.h"
#include "settings/world_size.h"
#include "ui/widgets.h"

namespace foglab {
namespace {

constexpr int kSamples = 96;
using Trace = std::array<ImVec2, kSamples + 1>;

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

// What is on the card so far, so that each label can find a place of its own.
struct Sheet {
  static constexpr float kTaken = 1000;
  struct Thing {
    Rect rect;
    float cost;   // of covering it
    Curve curve;  // if it is a piece of one of the curves that were not chosen
  };
  Ui& ui;
  Rect box;
  std::array<Thing, 320> things;
  std::size_t count = 0;

  void add(Rect rect, float cost = kTaken, Curve curve = Curve::Off) {
    if (count < things.size()) things[count++] = {rect, cost, curve};
  }
  // A label would rather cross no curve but its own, and never lies on anything else.
  [[nodiscard]] float crowding(Rect place, Curve own) const {
    float sum = box.Contains(place) ? 0 : kTaken;
    for (const auto& [rect, cost, curve] : std::span(things).first(count)) {
      if (curve != own && rect.Overlaps(place)) sum += cost;
    }
    return sum;
  }
};

// A text that takes the best of the places offered to it, and is left out if none is free.
struct Label {
  Sheet& sheet;
  const char* text;
  Curve curve = Curve::Count;  // that it names
  ImVec2 half{std::ceil(textWidth(Font::Small, text) / 2) + 2, 7};
  Rect place;
  float least = Sheet::kTaken;

  // `side` is -1, 0 or 1 on each axis: before the point, on it or after it.
  Label& offer(ImVec2 point, ImVec2 side, float cost = 0) {
    const ImVec2 centre = ImFloor(point + side * half);
    const Rect offered{centre - half, centre + half};
    cost += sheet.crowding(offered, curve);
    if (cost < least) place = offered;
    least = ImMin(least, cost);
    return *this;
  }
  void draw(ImU32 colour) const {
    if (place.GetWidth() == 0) return;
    sheet.add(place);
    listControl(sheet.ui, format("plot:label=%d:%s", static_cast<int>(sheet.count), text).get(),
                place);
    fill(place, ink::kPanel, 3);
    drawText(place, Font::Small, colour, text, Align::Centre);
  }
};

Span spanOf(const DrawnFog& fog, const Settings& settings) {
  const bool ranged = uses(fog, UsesRange);
  if (fog.metric == Metric::FragCoord) {
    // Window depth crowds against 1.
    return {ranged ? ImClamp(1 - 1.5 * (1 - fog.near), 0.0, 0.999) : 0, 1};
  }
  // Little past the far plane is worth the room.
  const float range = ImMin(sceneRange(settings), 1.5F * settings.clip.far);
  return {ranged ? ImMin(fog.near, 0.0F) : 0, ImMax(range, ranged ? fog.far : 0)};
}

// 1, 2 or 5 times a power of ten.
double tickStep(Span span, float width) {
  const double least = (span.max - span.min) * 42 / width;
  const double power = powerOfTen(std::floor(std::log10(least)));
  for (const double multiple : {1, 2, 5}) {
    if (power * multiple >= least) return power * multiple;
  }
  return power * 10;
}

void drawGrid(Sheet& sheet, const Axes& axes) {
  const Rect rect = axes.rect;
  const auto mark = [&](Rect line, double number, ImVec2 at, ImVec2 side) {
    fill(line, ink::kLine, 0);
    Label{sheet, formatNumber(number, 5).get()}.offer(at, side).draw(ink::kDim);
  };
  for (const float amount : {0.0F, 0.5F, 1.0F}) {
    const float y = std::floor(axes.at(0, amount).y);
    mark(rectAt(rect.Min.x, y, rect.GetWidth(), 1), amount, {rect.Min.x - 8, y}, {-1, 0});
  }
  const double step = tickStep(axes.span, rect.GetWidth());
  for (auto tick = static_cast<int>(std::ceil(axes.span.min / step));
       tick * step <= axes.span.max + step / 100; ++tick) {
    const float x = std::floor(axes.at(tick * step, 0).x);
    mark(rectAt(x, rect.Min.y, 1, rect.GetHeight()), tick * step, {x, rect.Max.y + 9}, {0, 1});
  }
}

Trace traceCurve(const Page& page, const Axes& axes, const DrawnFog& fog) {
  const Ray ray = page.probe ? page.probe->ray : Ray{};
  Trace points;
  float opticalDepth = 0;
  float before = 0;
  for (int i = 0; i <= kSamples; ++i) {
    const float d = axes.dAt(static_cast<float>(i) / kSamples);
    float amount = fogAmount(fog, {d});
    if (uses(fog, UsesHeight)) {
      opticalDepth += opticalDepthAlong(page.frame, fog, ray, std::exchange(before, d), d);
      amount = fog.opacity * (1 - std::exp(-opticalDepth));
    }
    points[i] = axes.at(d, amount);
  }
  return points;
}

// A faint one says which curve it is.
void drawCurve(Sheet& sheet, const Trace& points, ImU32 colour, Curve faint = Curve::Off) {
  const bool bold = faint == Curve::Off;
  ImGui::GetWindowDrawList()->AddPolyline(points.data(), kSamples + 1, colour, 0, bold ? 2.2F : 1);
  for (int i = 0; i < kSamples; i += 3) {
    sheet.add({ImMin(points[i], points[i + 3]), ImMax(points[i], points[i + 3])}, bold ? 40 : 16,
              faint);
  }
}

// A knob on the curve that drags a setting: along d, or up and down for a share of F.
struct Handle {
  Key key;
  ImVec2 centre;
  ImVec2 corner;  // that the curve leaves free for its label
  bool shown;
};

std::array<Handle, 3> handlesOf(const Settings& settings, const Axes& axes, const DrawnFog& fog) {
  const auto reads = [&](Key key) { return applies(setting(key), settings); };
  const FogNumbers numbers = fogNumbers(settings);
  // Where compared panes read both Near and Start, the two would lie on each other.
  const bool ranged = reads(Key::Near);
  const Key first = ranged ? Key::Near : Key::Start;
  const ImVec2 far = axes.at(numbers.far, fog.opacity);
  // Opacity is at the right edge, unless Far is there.
  const bool crowded = reads(Key::Far) && far.x > axes.rect.Max.x - 34;
  return {{{first, axes.at(ranged ? numbers.near : fog.start, 0), {-1, -1}, reads(first)},
           {Key::Far, far, {1, 1}, reads(Key::Far)},
           {Key::Opacity,
            {crowded ? far.x - 36 : axes.rect.Max.x, far.y},
            {-1, -1},
            reads(Key::Opacity)}}};
}

// Returns whether it is held.
bool drawHandle(Page& page, const Axes& axes, Key key, ImVec2 centre) {
  const Setting& row = setting(key);
  const ShortText name = format("%s:handle", row.key);
  ImGui::SetCursorScreenPos(centre - ImVec2(15, 15));
  ImGui::InvisibleButton(name.get(), {30, 30});
  finishItem(page.ui, name.get(), row.help);
  const bool held = ImGui::IsItemActive();
  if (held) {
    const ImVec2 share = (ImGui::GetMousePos() - axes.rect.Min) / axes.rect.GetSize();
    const double unit = powerOfTen(std::floor(std::log10((axes.span.max - axes.span.min) / 250)));
    page.set(key, key == Key::Opacity ? std::round(100 - 100 * share.y) / 100.0
                                      : std::round(axes.dAt(ImSaturate(share.x)) / unit) * unit);
  }
  drawKnob(centre, ink::kText, held || ImGui::IsItemHovered());
  return held;
}

void nameHandle(Sheet& sheet, const Handle& handle, const char* text) {
  Label label{sheet, text};
  float cost = 0;
  for (const float gap : {10.0F, 25.0F, 40.0F}) {
    for (const float y : {handle.corner.y, -handle.corner.y, 0.0F}) {
      for (const float x : {handle.corner.x, 0.0F, -handle.corner.x}) {
        label.offer(handle.centre + ImVec2(y == 0 ? x : 0, y) * gap, {x, y}, cost++);
      }
    }
    cost += 60;
  }
  label.draw(ink::kText);
}

// Beside a layer, only the same density spread evenly is worth comparing.
bool isWorthComparing(const DrawnFog& other, const DrawnFog& fog) {
  const bool wanted = uses(fog, UsesHeight) ? other.curve == Curve::Exp : uses(other, UsesMetric);
  const bool repeats = other.curve == Curve::Power && (fog.exponent == 1 || fog.exponent == 2);
  return wanted && !repeats && other.curve != fog.curve;
}

// The curves that were not chosen, or their names: each on its curve or touching it, as far from
// the bold one as there is room.
void drawOthers(const Page& page, const Axes& axes, const DrawnFog& fog, Sheet& sheet,
                bool naming) {
  const Trace bold = traceCurve(page, axes, fog);
  for (const CurveInfo& curve : curves()) {
    DrawnFog other = fog;
    other.curve = curve.id;
    if (!isWorthComparing(other, fog)) continue;
    const Trace faint = traceCurve(page, axes, other);
    if (!naming) {
      drawCurve(sheet, faint, ink::kFaint, curve.id);
      continue;
    }
    Label label{sheet, curve.choice.label, curve.id};
    label.least = 90;  // unnamed is better than lying along the bold curve
    for (int i = 6; i < kSamples - 4; i += 2) {
      const float below = faint[i].y - bold[i].y;
      const float cost = 30 - ImMin(std::abs(below), 30.0F);
      const float away = below < 0 ? -1 : 1;
      label.offer(faint[i], {0, 0}, cost).offer(faint[i], {away, away}, cost + 12);
    }
    label.draw(ink::kDim);
  }
}

const char* axisTitle(const DrawnFog& fog) {
  if (uses(fog, UsesHeight)) return "Fog along the marked ray";
  if (fog.metric == Metric::Distance) return "Fog against distance";
  if (fog.metric == Metric::FragCoord) return "Fog against window depth";
  return fog.quirks.fromNearPlane ? "Fog against clip-space depth" : "Fog against depth";
}

}  // namespace

void drawPlot(Page& page, Rect box) {
  Span& span = page.ui.instruments.plotSpan;
  const auto panes = page.frame.panes();
  const DrawnFog& fog = panes[0].atmosphere.fog;
  // A small card has room only for the curves and their handles.
  const bool small = box.GetHeight() < 128;
  const Axes axes{
      {box.Min + ImVec2(small ? 16 : 36, small ? 24 : 36), box.Max - ImVec2(20, small ? 24 : 28)},
      span};
  const bool withOthers = !small && panes.size() == 1;
  Sheet sheet{page.ui, box};
  if (!small) Label{sheet, axisTitle(fog)}.offer(box.Min + ImVec2(8, 7), {1, 1}).draw(ink::kDim);
  drawGrid(sheet, axes);
  if (withOthers) drawOthers(page, axes, fog, sheet, false);
  for (std::size_t i = panes.size(); i-- > 0;) {
    drawCurve(sheet, traceCurve(page, axes, panes[i].atmosphere.fog), kPaneInks[i]);
  }

  const auto handles = handlesOf(page.settings, axes, fog);
  bool held = false;
  for (const Handle& handle : handles) {
    if (!handle.shown) continue;
    held = drawHandle(page, axes, handle.key, handle.centre) || held;
    sheet.add({handle.centre - ImVec2(7, 7), handle.centre + ImVec2(7, 7)});
  }
  if (!held) span = spanOf(fog, page.settings);
  if (page.probe && page.probe->reading) {
    const ImVec2 mark = axes.at(page.probe->reading->d, page.probe->reading->amount);
    const Rect place{mark - ImVec2(6, 6), mark + ImVec2(6, 6)};
    sheet.add(place);
    listControl(page.ui, "plot:probe", place);
    ImGui::GetWindowDrawList()->AddCircleFilled(mark, 6, ink::kText);
    ImGui::GetWindowDrawList()->AddCircleFilled(mark, 4, ink::kWell);
  }

  for (const Handle& handle : handles) {
    if (handle.shown) nameHandle(sheet, handle, labelOf(setting(handle.key), page.settings));
  }
  if (withOthers) drawOthers(page, axes, fog, sheet, true);
}

}  // namespace foglab
