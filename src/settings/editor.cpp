#include "settings/editor.h"

#include <algorithm>
#include <utility>

namespace foglab {
namespace {

// The setting that this one pushes along when it passes it.
std::optional<Key> otherEnd(Key key) {
  for (const auto& [near, far] : {std::pair{Key::Near, Key::Far}, {Key::ClipNear, Key::ClipFar}}) {
    if (key == near || key == far) return key == near ? far : near;
  }
  return {};
}

}  // namespace

void Editor::apply(const Edit& edit, DragId drag) {
  const Visit before = visit_;
  const auto* replacement = std::get_if<Replace>(&edit);
  const bool withPanel = (replacement != nullptr ? replacement->settings : settings()).ui;
  applyEdit(visit_, edit, withPanel ? aspects_.besidePanel : aspects_.alone);
  if (settings() == before.now.settings) return;
  if (drag == 0 || drag != lastDrag_) {
    stepAt(done_) = {before};
    newest_ = ++done_;
    oldest_ = std::max(oldest_, done_ - kUndoSteps);
  }
  lastDrag_ = drag;
  if (settings().time != before.now.settings.time) stepAt(done_ - 1).setsTime = true;
}

Messages Editor::typeValue(Key key, std::string_view text) {
  Messages messages;
  const auto value = readValue(setting(key), text, messages);
  if (!value) return messages;
  const std::optional<Key> other = otherEnd(key);
  const double before = other ? setting(*other).field.get(settings()) : 0;
  // As one drag, so that a colour and its alpha are one step.
  constexpr DragId kTyping = ~0U;
  apply(SetValue{key, *value}, kTyping);
  if (const auto opacity = readOpacity(setting(key), text)) {
    apply(SetValue{Key::Opacity, *opacity}, kTyping);
  }
  lastDrag_ = 0;
  if (other && setting(*other).field.get(settings()) != before) {
    const Setting& pushed = setting(*other);
    messages.push_back(std::string(setting(key).label) + " went past " + pushed.label + ", so " +
                       pushed.label + " moved to " + writeValue(pushed, settings()) + ".");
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
    if (!result.namesSettings && prefersStill) edit.settings.paused = true;
  }
  if (result.setsUpLesson) edit.view = Replace::View::Framed;
  if (result.setsView) edit.view = Replace::View::Set;
  if (result.namesSettings) unread_ = result.unread;
  apply(edit);
  return result.messages;
}

void Editor::swapWith(Step& step) {
  if (!step.setsTime) step.other.now.settings.time = settings().time;
  std::swap(visit_, step.other);
  lastDrag_ = 0;
  reshape(aspects_);
}

void Editor::undo() {
  if (canUndo()) swapWith(stepAt(--done_));
}

void Editor::redo() {
  if (canRedo()) swapWith(stepAt(done_++));
}

void Editor::reshape(Aspects aspects) {
  aspects_ = aspects;
  // An embedded scene keeps the picture that its link gave.
  if (settings().ui) keepFramed(visit_.now, aspects.besidePanel);
}

}  // namespace foglab
