#include "settings/editor.h"

#include <algorithm>
#include <utility>

#include "settings/world_size.h"
#include "text/format.h"
#include "text/parse.h"
#include "text/source.h"

namespace foglab {

namespace {

// A browser saves a second download of town.glb as "town (1).glb".
bool isCopyOf(std::string name, const std::string& original) {
  const std::size_t open = name.rfind(" (");
  const std::size_t close = name.rfind(").");
  if (name != original && open < close && close != std::string::npos) {
    name.erase(open, close + 1 - open);
  }
  return name == original;
}

}  // namespace

void Editor::apply(const Edit& edit, DragId drag) {
  // The rest of a drag belongs to the step that its first change made.
  const bool startsStep = drag == 0 || drag != lastDrag_;
  const auto* value = std::get_if<SetValue>(&edit);
  const std::optional<Key> key = value != nullptr ? std::optional(value->key) : std::nullopt;
  if (key == Key::Paused) playsAnyway = isTooSlowToPlay && value->value == 0;
  // A slider works from where its drag began, so what it pushed along comes back with it.
  const bool startsOver = !startsStep && key && key == sliderKey_;
  if (startsOver) {
    const double time = settings().time;
    visit_.now = stepAt(done_ - 1).other.now;
    passTime(time);
  }
  const Settings before = settings();
  const std::optional<Visit> toRestore = startsStep ? std::optional(visit_) : std::nullopt;
  const auto* replacement = std::get_if<Replace>(&edit);
  const bool withPanel = (replacement != nullptr ? replacement->settings : before).ui;
  const std::string line =
      applyEdit(visit_, edit, withPanel ? aspects_.besidePanel : aspects_.alone);
  if (settings() == before && !startsOver) return;
  if (toRestore) {
    stepAt(done_) = {*toRestore};
    newest_ = ++done_;
    oldest_ = std::max(oldest_, done_ - kUndoSteps);
    setLine("");
  }
  lastDrag_ = drag;
  sliderKey_ = startsStep || startsOver ? key : std::nullopt;
  if (settings().time != before.time) stepAt(done_ - 1).setsTime = true;
  setLine(startsOver ? line : addSentence(line_, line));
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
    edit.isNewFog = true;
    if (!result.namesSettings && prefersStill) edit.settings.paused = true;
  }
  if (result.startsAfresh) {
    edit.view = Replace::View::Framed;
    edit.isNewFog = true;
  }
  if (result.setsView) edit.view = Replace::View::Set;
  if (result.namesSettings) unread_ = result.unread;
  const bool entersLevel = settings().scene != Scene::Own || unnamed == Unnamed::Reset;
  apply(edit);
  if (settings().scene != Scene::Own || !(entersLevel || result.level)) return result.messages;
  awaitedLevel_ = result.level.value_or("");
  if (awaitedLevel_ == ownLevel().name) awaitedLevel_.clear();
  if (!awaitedLevel_.empty() || !hasOwnLevel()) {
    result.messages.push_back("A link does not carry its level. Drop " +
                              (awaitedLevel_.empty() ? "a glTF file" : quote(awaitedLevel_)) +
                              " on this page to see it in this fog.");
  }
  return result.messages;
}

std::string Editor::link(bool full) const {
  std::string text = full ? writeFullLink(settings()) : writeLink(settings());
  if (settings().scene == Scene::Own && !levelName().empty()) {
    text += "&level=" + percentEncode(levelName());
  }
  return text;
}

void Editor::enterLevel(Succession succession) {
  const std::string awaited = std::exchange(awaitedLevel_, {});
  const bool isShown = settings().scene == Scene::Own;
  if (awaited.empty() ? succession == Succession::Revision : isCopyOf(ownLevel().name, awaited)) {
    apply(SetValue{Key::Scene, static_cast<double>(Scene::Own)});
    // A link that was written by hand may have no planes.
    Replace edit{settings()};
    if (settings().clip == Clip{} && keepSceneInClip(edit.settings)) apply(edit);
    return;
  }
  // The view is a step of its own, so that Undo brings the last fog to this level's view.
  apply(NewLevel{true});
  // A link that names no file may still have brought fog for one.
  const bool isLinked =
      succession == Succession::First && awaited.empty() && settings().fog != Fog{};
  if (!isShown || isLinked) return;
  apply(NewLevel{false});
  if (!awaited.empty()) setLine("The link was made on " + quote(awaited) + ". " + line_);
}

// A line for each place: a letter for which it is, its link, and what an import noted. One more
// names the level's file.
std::string Editor::memory() const {
  std::string text;
  const auto add = [&](const char* letter, const std::optional<Place>& place) {
    if (!place) return;
    text.append(letter).append(writeLink(place->settings));
    if (const auto& notes = place->imported) {
      text += format(" %d%d%s", notes->hasClipNear ? 1 : 0, notes->hasClipFar ? 1 : 0,
                     notes->leftOut.data())
                  .get();
    }
    text += '\n';
  };
  if (!levelName().empty()) text = "f " + percentEncode(levelName()) + '\n';
  add("n ", visit_.now);
  add("l ", visit_.beforeLessons);
  for (const std::optional<Place>& place : visit_.scenes) add("s ", place);
  return text;
}

void Editor::recall(std::string_view memory) {
  while (!memory.empty()) {
    std::string_view line = takeUpTo(memory, '\n');
    const std::string_view which = takeUpTo(line, ' ');
    if (which == "f" && !hasOwnLevel() && settings().scene != Scene::Own) {
      awaitedLevel_ = percentDecode(line);
    }
    Place place;
    applyLink(place.settings, takeUpTo(line, ' '));
    if (place.settings.texture == CubeTexture::Own && !hasOwnImage) {
      place.settings.texture = CubeTexture::Auto;
    }
    if (line.size() >= 2) {
      auto& name = place.imported.emplace(ImportNotes{line[0] == '1', line[1] == '1'}).leftOut;
      line.copy(name.data(), name.size() - 1, 2);
    }
    if (which == "n") visit_.now.imported = place.imported;
    if (which == "l" && settings().lesson) visit_.beforeLessons = place;
    if (which == "s") memoryOf(visit_, place.settings.scene, place.imported.has_value()) = place;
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
