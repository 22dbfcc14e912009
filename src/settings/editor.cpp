#include "settings/editor.h"

#include <algorithm>
#include <utility>

#include "text/format.h"

namespace foglab {

void Editor::apply(const Edit& edit, DragId drag) {
  const Settings before = settings();
  // The rest of a drag belongs to the step that its first change made.
  const bool startsStep = drag == 0 || drag != lastDrag_;
  const std::optional<Visit> toRestore = startsStep ? std::optional(visit_) : std::nullopt;
  const auto* replacement = std::get_if<Replace>(&edit);
  const bool withPanel = (replacement != nullptr ? replacement->settings : before).ui;
  const std::string line =
      applyEdit(visit_, edit, withPanel ? aspects_.besidePanel : aspects_.alone);
  if (settings() == before) return;
  if (toRestore) {
    stepAt(done_) = {*toRestore};
    newest_ = ++done_;
    oldest_ = std::max(oldest_, done_ - kUndoSteps);
    setLine("");
  }
  lastDrag_ = drag;
  if (settings().time != before.time) stepAt(done_ - 1).setsTime = true;
  if (!line.empty()) setLine(addSentence(line_, line));
}

void Editor::setLine(const std::string& line) {
  if (line == line_) return;
  line_ = line;
  if (onLine != nullptr) onLine(line_.c_str());
}

Messages Editor::typeValue(Key key, std::string_view text) {
  Messages messages;
  if (const auto value = readValue(setting(key), text, messages)) {
    const auto opacity = readOpacity(setting(key), text);
    apply(opacity ? Edit(SetColourAndOpacity{*value, *opacity}) : SetValue{key, *value});
  }
  return messages;
}

Messages Editor::openLink(std::string_view text, Unnamed unnamed) {
  Replace edit{settings()};
  LinkResult result = applyLink(edit.settings, text, unnamed);
  if (edit.settings.texture == CubeTexture::Own && !hasOwnImage) {
    edit.settings.texture = CubeTexture::Auto;
    result.messages.emplace_back(
        "texture: a link does not carry its maker's own image, so ours is shown.");
  }
  if (unnamed == Unnamed::Reset) {
    edit.view = Replace::View::FramedLater;
    edit.isImported = false;
    if (!result.namesSettings && prefersStill) edit.settings.paused = true;
  }
  if (result.setsUpLesson) edit.view = Replace::View::Framed;
  if (result.setsView) edit.view = Replace::View::Set;
  if (result.namesSettings) unread_ = result.unread;
  apply(edit);
  return result.messages;
}

std::string Editor::linkBeforeLessons() const {
  return visit_.beforeLessons ? writeLink(visit_.beforeLessons->settings) : "";
}

bool Editor::isImported() const { return visit_.beforeLessons.value_or(visit_.now).isImported; }

void Editor::recall(std::string_view linkBeforeLessons, bool isImported) {
  if (!settings().lesson) {
    visit_.now.isImported = isImported;
  } else if (!linkBeforeLessons.empty()) {
    Settings& before = visit_.beforeLessons.emplace(Place{.isImported = isImported}).settings;
    applyLink(before, linkBeforeLessons);
    if (before.texture == CubeTexture::Own && !hasOwnImage) before.texture = CubeTexture::Auto;
  }
}

void Editor::swapWith(Step& step) {
  if (!step.setsTime) step.other.now.settings.time = settings().time;
  std::swap(visit_, step.other);
  lastDrag_ = 0;
  setLine("");
  reshape(aspects_);
}

void Editor::undo() {
  if (canUndo()) swapWith(stepAt(--done_));
}

void Editor::redo() {
  if (canRedo()) swapWith(stepAt(done_++));
}

void Editor::takeBack(DragId drag) {
  if (drag == lastDrag_) undo();
}

void Editor::reshape(Aspects aspects) {
  aspects_ = aspects;
  // An embedded scene keeps the picture that its link gave.
  if (settings().ui) keepFramed(visit_.now, aspects.besidePanel);
}

}  // namespace foglab
