#include "app/pace.h"

#include <algorithm>
#include <cmath>

#include "fog/curves.h"
#include "render/picture_pass.h"
#include "scenes/scenes.h"

namespace foglab {
namespace {

// Both are above 1/30 s, at which a browser that saves power runs any page.
constexpr double kSlowFrame = 0.066;
constexpr double kQuickDraft = 0.036;

// Slower than this, an animation is a slide show that holds up the panel.
constexpr double kSlowestPlay = 0.1;

constexpr int kVainDrafts = 3;
constexpr double kSmallestDraft = 0.25;
// Below this much work the scene is not what makes a frame slow.
constexpr double kLeastWork = 0.3;

// What a pixel costs against one of the row, as timed on a software rasteriser.
double weightOf(const Frame& frame) {
  double weight = sceneInfo(frame.settings.scene).pixelCost;
  for (const Pane& pane : frame.panes()) {
    if (uses(pane.atmosphere.fog, UsesMarch)) weight += 24.0 / static_cast<double>(frame.paneTotal);
  }
  return weight;
}

// In millions of the row's pixels.
double workOf(const Frame& frame) {
  return weightOf(frame) * frame.area.width * frame.area.height / 1e6;
}

}  // namespace

void Pace::expectSoftware() { cost_ = expected_ = 0.03; }

float Pace::scaleFor(const Frame& frame) const {
  const double work = workOf(frame);
  if (cost_ * work <= kSlowFrame || work <= 2 * kLeastWork) return 1;
  if (work == draftWork_ && vainDrafts_ >= kVainDrafts && !gains(draftSeconds_, work)) return 1;
  const double share = std::max(kQuickDraft / (cost_ * draftShare_), kLeastWork) / work;
  // In steps, so that the edges do not crawl.
  const double scale = std::max(std::round(std::sqrt(share) * 20) / 20, kSmallestDraft);
  return std::min(static_cast<float>(scale), kLargestDraft);
}

// A scene of a few cubes always plays: if that is slow, the whole machine is.
bool Pace::isTooSlowToPlay(const Frame& frame) const {
  return weightOf(frame) > 1 && workOf(frame) >= unplayable_;
}

bool Pace::gains(double draftSeconds, double work) const {
  return draftSeconds < 0.85 * cost_ * work;
}

void Pace::startTiming(const Frame& frame, Timing timing) {
  timing.work = workOf(frame);
  timing.weight = weightOf(frame);
  timing_ = timing;
}

void Pace::endTiming(double now) {
  const std::optional<Timing> timing = std::exchange(timing_, {});
  if (!timing) return;
  if (timing->scale < 1) {
    noteDraft(*timing, now - timing->start);
  } else {
    noteFull(*timing, now - timing->start);
    if (timing->plays) notePlaying(*timing, now - timing->start);
  }
}

void Pace::notePlaying(const Timing& timing, double seconds) {
  const bool slow = seconds > kSlowestPlay;
  // It takes three frames or more, so a stall or two stops nothing.
  stutter_ = slow && timing.weight > 1 ? stutter_ + std::min(seconds, 0.3) : 0;
  if (stutter_ > 0.8) {
    unplayable_ = std::min(unplayable_, timing.work);
    stutter_ = 0;
  }
  if (seconds < kSlowFrame && timing.work >= unplayable_) unplayable_ = HUGE_VAL;
}

void Pace::noteFull(const Timing& timing, double seconds) {
  const double cost = seconds / timing.work;
  if (seconds > kSlowFrame) {
    // One slow frame may be the browser's own doing.
    const double before = std::exchange(slowCost_, cost);
    if (before > 0) cost_ = std::min(before, cost);
  } else if (timing.moves) {
    // A lone frame can seem quick while the GPU is still at it, so only these count.
    slowCost_ = 0;
    cost_ = std::min(cost_, cost);
    patience_ = std::max(patience_ - 1, kLeastPatience);
  }
}

void Pace::noteDraft(const Timing& timing, double seconds) {
  if (std::exchange(draftWork_, timing.work) != timing.work) vainDrafts_ = 0;
  vainDrafts_ = gains(seconds, timing.work) ? 0 : vainDrafts_ + 1;
  draftSeconds_ = seconds;

  const bool quick = seconds < kQuickDraft;
  if (seconds > 1.4 * kQuickDraft) draftShare_ = std::min(draftShare_ * 1.3, 4.0);
  if (quick && timing.scale < kLargestDraft) draftShare_ *= 0.8;

  // Where pixels are cheap, the stretch may cost what the draft saves.
  const bool doubtful = timing.weight <= 3 || (quick && timing.scale >= kLargestDraft);
  doubtfulDrafts_ = doubtful ? doubtfulDrafts_ + 1 : 0;
  if (doubtfulDrafts_ >= patience_) {
    // Drafts cannot show that a frame in full would be quick. Try, and less often each time.
    cost_ = std::min(expected_, 0.99 * kSlowFrame / timing.work);
    slowCost_ = doubtfulDrafts_ = 0;
    patience_ = std::min(patience_ * 8, 256);
  }
}

}  // namespace foglab
