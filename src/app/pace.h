#pragma once

// How slow this machine's frames are, and so how small to draw a scene while it moves. GL is never
// asked: a browser holds back the next animation frame while the GPU is behind, and that is timed.

#include <optional>

#include "frame/frame.h"

namespace foglab {

class Pace {
 public:
  // Such a machine is known to be slow before any frame is timed.
  void expectSoftware();

  // The share of each side at which to draw a frame that moves: 1 for in full.
  [[nodiscard]] float scaleFor(const Frame& frame) const;

  // A frame is timed from its own start to that of the next, which must be asked for at once.
  void startTiming(const Frame& frame, float scale, bool moves, double now);
  void endTiming(double now);

 private:
  struct Timing {
    double start;
    double work;
    float scale;
    bool moves;
  };
  void noteFull(const Timing& timing, double seconds);
  void noteDraft(const Timing& timing, double seconds);

  static constexpr int kLeastPatience = 4;

  std::optional<Timing> timing_;
  double expected_ = 0;            // seconds for a unit of work, before any timing
  double cost_ = 0;                // and as timed; 0 on a machine that has never been slow
  double slowCost_ = 0;            // that of the last frame, if it was slow
  double draftShare_ = 1.3;        // a draft's cost for each pixel, against a full frame's
  int quickDrafts_ = 0;            // in a row, at the largest size
  int patience_ = kLeastPatience;  // how many it takes to try in full again
};

}  // namespace foglab
