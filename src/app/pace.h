#pragma once

// How slow this machine's frames are, and so whether a scene can play, and how small to draw it
// while it moves. GL is never asked: a browser holds back the next animation frame while the GPU is
// behind, and that is timed.

#include <cmath>
#include <optional>

#include "frame/frame.h"

namespace foglab {

class Pace {
 public:
  // Such a machine is known to be slow before any frame is timed.
  void expectSoftware();

  // The share of each side at which to draw a frame that moves: 1 for in full.
  [[nodiscard]] float scaleFor(const Frame& frame) const;

  // Whether this much work, or less, has been seen to play too slowly in full.
  [[nodiscard]] bool isTooSlowToPlay(const Frame& frame) const;

  struct Timing {
    double start;
    float scale;
    bool moves;
    bool plays;
    double work = 0;  // this and the next come from the frame
    double weight = 0;
  };

  // A frame is timed from its own start to that of the next, which must be asked for at once.
  void startTiming(const Frame& frame, Timing timing);
  void endTiming(double now);

 private:
  void notePlaying(const Timing& timing, double seconds);
  [[nodiscard]] bool gains(double draftSeconds, double work) const;
  void noteFull(const Timing& timing, double seconds);
  void noteDraft(const Timing& timing, double seconds);

  static constexpr int kLeastPatience = 4;

  std::optional<Timing> timing_;
  double expected_ = 0;            // seconds for a unit of work, before any timing
  double cost_ = 0;                // and as timed; 0 on a machine that has never been slow
  double slowCost_ = 0;            // that of the last frame, if it was slow
  double draftShare_ = 1.3;        // a draft's cost for each pixel, against a full frame's
  int doubtfulDrafts_ = 0;         // in a row, each of which might have done as well in full
  int patience_ = kLeastPatience;  // how many it takes to try in full again
  int vainDrafts_ = 0;             // in a row, each no quicker than a frame in full
  double draftWork_ = 0;           // of the last draft
  double draftSeconds_ = 0;
  double stutter_ = 0;            // seconds of playing too slowly, without a break
  double unplayable_ = HUGE_VAL;  // the least work that has done so for long
};

}  // namespace foglab
