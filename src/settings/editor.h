#pragma once

// Owns the settings. Every change passes through apply(), which records the undo step.

#include <string_view>

#include "scenes/own.h"
#include "settings/edits.h"
#include "settings/engine_pick.h"
#include "settings/link.h"
#include "settings/presentation.h"

namespace foglab {

// Edits that carry the same number, other than 0, make one undo step.
using DragId = unsigned;

// The width over the height of the picture.
struct Aspects {
  float besidePanel = 1;
  float alone = 1;
};

class Editor {
 public:
  static constexpr int kUndoSteps = 200;

  [[nodiscard]] const Settings& settings() const { return visit_.now.settings; }
  [[nodiscard]] const Place& place() const { return visit_.now; }

  void apply(const Edit& edit, DragId drag = 0);

  // Both end in apply(). Text that cannot be read changes nothing, and gives a message.
  Messages typeValue(Key key, std::string_view text);
  Messages openLink(std::string_view text, Unnamed unnamed);

  // The settings as a link, with the name of the level's file if that is the scene.
  [[nodiscard]] std::string link(bool full) const;

  // Shows the level that has just been adopted. A revision, or one that a link waits for, keeps
  // its fog and view.
  void enterLevel(Succession succession);

  // What the newest step changed besides what was asked, in words. Undo takes all of it back.
  [[nodiscard]] const std::string& line() const { return line_; }
  void (*onLine)(const char* line) = nullptr;  // hears of each change to it

  // What the visit remembers beside its settings, as text. recall() takes it back after a reload.
  [[nodiscard]] std::string memory() const;
  void recall(std::string_view memory);

  // For the panel: what the last link may have meant by a key that its curve does not read, or
  // null.
  [[nodiscard]] const char* hint() const {
    return unread_ ? hintFor(*unread_, settings()) : nullptr;
  }

  [[nodiscard]] bool canKeepPicture() const { return foglab::canKeepPicture(visit_); }

  [[nodiscard]] bool canUndo() const { return done_ > oldest_; }
  [[nodiscard]] bool canRedo() const { return done_ < newest_; }
  void undo();
  void redo();
  void takeBack(DragId drag);  // undoes what the drag has changed, if anything
  void forgetSteps() { oldest_ = newest_ = done_; }

  // Neither is a step.
  void passTime(double time) { visit_.now.settings.time = time; }
  void reshape(Aspects aspects);

  // A scene that is too slow to play sharply stands still without being paused, since a link's
  // `paused` goes to other machines. Asking it to play all the same is no step.
  bool isTooSlowToPlay = false;
  bool playsAnyway = false;
  [[nodiscard]] bool isStill() const {
    return settings().paused || (isTooSlowToPlay && !playsAnyway);
  }

  bool hasOwnImage = false;
  bool prefersStill = false;  // so an address that names no setting opens paused

 private:
  // Swapping `other` with the visit undoes the step, and swapping again redoes it.
  struct Step {
    Visit other;
    bool setsTime = false;
  };
  Step& stepAt(int index) { return steps_[index % steps_.size()]; }
  [[nodiscard]] const std::string& levelName() const {
    return hasOwnLevel() ? ownLevel().name : awaitedLevel_;
  }
  void swapWith(Step& step);
  void setLine(const std::string& line);

  Visit visit_;
  Aspects aspects_;
  std::optional<Key> unread_;
  std::string awaitedLevel_;  // the file that the last link named, until a level comes
  // A ring, so that memory does not grow with use.
  std::array<Step, kUndoSteps> steps_;
  int oldest_ = 0;
  int done_ = 0;
  int newest_ = 0;
  DragId lastDrag_ = 0;
  std::optional<Key> sliderKey_;  // if the newest step has set only this
  std::string line_;
};

}  // namespace foglab
