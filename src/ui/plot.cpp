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
  const double power = std::pow(10, std::floor(std::log10(least)));
  for (const double multiple : {1, 2, 5}) {
    if (power * multiple >= least) return power * multiple;
  }
  return power * 10;
}

void drawGrid(const Axes& axes, bool withAmounts) {
  const Rect rect = axes.rect;
  for (const float amount : {0.0F, 0.5F, 1.0F}) {
    const float y = std::floor(axes.at(0, amount).y);
    fill(rectAt(rect.Min.x, y, rect.GetWidth(), 1), ink::kLine, 0);
    if (!withAmounts) continue;
    drawText(rectAt(rect.Min.x - 40, y - 8, 30, 16), Font::Small, ink::kDim,
             formatNumber(amount, 2).get(), Align::Right);
  }
  const double step = tickStep(axes.span, rect.GetWidth());
  for (auto tick = static_cast<int>(std::ceil(axes.span.min / step));
       tick * step <= axes.span.max + step / 100; ++tick) {
    const float x = std::floor(axes.at(tick * step, 0).x);
    fill(rectAt(x, rect.Min.y, 1, rect.GetHeight()), ink::kLine, 0);
    drawText(rectAt(x - 30, rect.Max.y + 7, 60, 16), Font::Small, ink::kDim,
             formatNumber(tick * step, 5).get(), Align::Centre);
  }
}

void drawCurve(const Page& page, const Axes& axes, const DrawnFog& fog, ImU32 colour,
               float thickness) {
  const Ray ray = page.probe ? page.probe->ray : Ray{};
  std::array<ImVec2, kSamples + 1> points;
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
  ImGui::GetWindowDrawList()->AddPolyline(points.data(), points.size(), colour, 0, thickness);
}

// A knob on the curve that drags a setting: along d, or up and down for a share of F.
// Returns whether it is held.
bool handle(Page& page, const Axes& axes, Key key, ImVec2 centre, ImVec2 labelOffset) {
  const Setting& row = setting(key);
  const ShortText name = format("%s:handle", row.key);
  ImGui::SetCursorScreenPos(centre - ImVec2(15, 15));
  ImGui::InvisibleButton(name.get(), {30, 30});
  finishItem(page.ui, name.get(), row.help);
  const bool held = ImGui::IsItemActive();
  if (held) {
    const ImVec2 share = (ImGui::GetMousePos() - axes.rect.Min) / axes.rect.GetSize();
    const double unit = std::pow(10, std::floor(std::log10((axes.span.max - axes.span.min) / 250)));
    page.set(key, key == Key::Opacity ? std::round(100 - 100 * share.y) / 100.0
                                      : std::round(axes.dAt(ImSaturate(share.x)) / unit) * unit);
  }
  drawKnob(centre, ink::kText, held || ImGui::IsItemHovered());
  const char* text = labelOf(row, page.settings);
  const float half = textWidth(Font::Small, text) / 2;
  const ImVec2 at = centre + ImVec2(labelOffset.x * half, labelOffset.y);
  const float x = ImClamp(at.x, axes.rect.Min.x + half - 8, axes.rect.Max.x - half);
  drawText(rectAt(x - half, at.y - 8, 0, 16), Font::Small, ink::kText, text);
  return held;
}

// Returns whether any is held.
bool handles(Page& page, const Axes& axes, const DrawnFog& fog) {
  bool held = false;
  // Each label takes a corner that the curve leaves free.
  const auto offer = [&](Key key, ImVec2 centre, ImVec2 labelOffset) {
    if (applies(setting(key), page.settings)) {
      held = handle(page, axes, key, centre, labelOffset) || held;
    }
  };
  const FogNumbers numbers = fogNumbers(page.settings);
  offer(Key::Near, axes.at(numbers.near, 0), {-1, -19});
  // Where compared panes read both, the two would lie on each other.
  if (!applies(setting(Key::Near), page.settings)) {
    offer(Key::Start, axes.at(fog.start, 0), {-1, -19});
  }
  const ImVec2 far = axes.at(numbers.far, fog.opacity);
  offer(Key::Far, far, {1, 19});
  // At the right edge, unless Far is there.
  const bool crowded = applies(setting(Key::Far), page.settings) && far.x > axes.rect.Max.x - 34;
  offer(Key::Opacity, {crowded ? far.x - 36 : axes.rect.Max.x, far.y}, {-1, -16});
  return held;
}

// The point of a faint curve that is farthest from the bold one, from its handles and from labels.
ImVec2 roomiestPoint(const Axes& axes, const DrawnFog& faint, const DrawnFog& bold,
                     std::span<const Rect> tags) {
  ImVec2 best;
  float most = -1;
  for (int i = 2; i < 29; ++i) {
    const float d = axes.dAt(static_cast<float>(i) / 30);
    const ImVec2 at = axes.at(d, fogAmount(faint, {d}));
    float room = std::abs(at.y - axes.at(d, fogAmount(bold, {d})).y) + 12;
    const auto keepFrom = [&](ImVec2 other) {
      room = ImMin(room, ImMax(std::abs(at.x - other.x) / 2.6F, std::abs(at.y - other.y)));
    };
    for (const Rect& tag : tags) keepFrom(tag.GetCenter());
    if (uses(bold, UsesRange)) {
      keepFrom(axes.at(bold.near, 0) + ImVec2(0, -12));
      keepFrom(axes.at(bold.far, bold.opacity) + ImVec2(8, 12));
    }
    if (uses(bold, UsesDensity)) keepFrom(axes.at(bold.start, 0) + ImVec2(8, -14));
    if (room > most) best = at;
    most = ImMax(most, room);
  }
  return best;
}

// The curves that were not chosen, each named where it has some room.
void drawOthers(const Page& page, const Axes& axes, const DrawnFog& fog) {
  std::array<Rect, static_cast<std::size_t>(Curve::Count)> tags;
  std::size_t tagged = 0;
  for (const bool naming : {false, true}) {
    for (const CurveInfo& curve : curves()) {
      DrawnFog other = fog;
      other.curve = curve.id;
      // Beside a layer, only the same density spread evenly is worth comparing.
      const bool wanted =
          uses(fog, UsesHeight) ? other.curve == Curve::Exp : uses(other, UsesMetric);
      const bool repeats = other.curve == Curve::Power && (fog.exponent == 1 || fog.exponent == 2);
      if (!wanted || repeats || other.curve == fog.curve) continue;
      if (!naming) {
        drawCurve(page, axes, other, ink::kFaint, 1);
        continue;
      }
      const ImVec2 at = roomiestPoint(axes, other, fog, std::span(tags).first(tagged));
      tags[tagged++] = drawTag(at, curve.choice.label, ink::kDim, {2, -1});
    }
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
  drawGrid(axes, !small);
  if (!small) {
    drawText(rectAt(box.Min.x + 10, box.Min.y + 6, 0, 16), Font::Small, ink::kDim, axisTitle(fog));
  }
  if (!small && panes.size() == 1) drawOthers(page, axes, fog);
  for (std::size_t i = panes.size(); i-- > 0;) {
    drawCurve(page, axes, panes[i].atmosphere.fog, kPaneInks[i], 2.2F);
  }
  if (!handles(page, axes, fog)) span = spanOf(fog, page.settings);

  if (page.probe && page.probe->reading) {
    const ImVec2 mark = axes.at(page.probe->reading->d, page.probe->reading->amount);
    listControl(page.ui, "plot:probe", {mark - ImVec2(6, 6), mark + ImVec2(6, 6)});
    ImGui::GetWindowDrawList()->AddCircleFilled(mark, 6, ink::kText);
    ImGui::GetWindowDrawList()->AddCircleFilled(mark, 4, ink::kWell);
  }
}

}  // namespace foglab
