#include "import/set_up.h"

#include <algorithm>

#include "import/colours.h"
#include "text/parse.h"

namespace foglab {
namespace {

class SetUpReader {
 public:
  SetUpReader(const Source& source, const Syntax& syntax, std::vector<Fact> facts, Names& names)
      : source_(source), syntax_(syntax), facts_(std::move(facts)), names_(names) {}

  SetUp read(bool isResource) {
    readTone(isResource);
    setUp_.post = switchOf(Meaning::Post, "post-processing");
    setUp_.variant = choose<std::string>(Meaning::Variant, "kind of material",
                                         [](const Value& value) { return value.text; });
    readBackdrop(isResource);
    // A camera's planes are often worked out, and the page then picks its own.
    setUp_.clipNear = positive(Meaning::ClipNear, "near plane", false);
    setUp_.clipFar = positive(Meaning::ClipFar, "far plane", false);
    return std::move(setUp_);
  }

 private:
  // Those of the highest rank. A member takes the place of what its statement implies.
  [[nodiscard]] std::vector<const Fact*> factsOf(Meaning meaning) const {
    std::vector<const Fact*> found;
    for (const Fact& fact : facts_) {
      if (fact.meaning != meaning || (!found.empty() && fact.rank < found[0]->rank)) continue;
      if (!found.empty() && fact.rank > found[0]->rank) found.clear();
      if (!found.empty() && found.back()->statement == fact.statement) found.pop_back();
      found.push_back(&fact);
    }
    return found;
  }

  // The last value that can be read, with a message if there is any doubt about it.
  template <typename T, typename Read>
  std::optional<T> choose(Meaning meaning, const std::string& what, Read valueIn,
                          bool saysUnread = true) {
    std::optional<T> chosen;
    const Fact* taken = nullptr;
    const Fact* unread = nullptr;
    bool differ = false;
    std::vector<std::string> remarks;
    for (const Fact* fact : factsOf(meaning)) {
      if (fact->value.kind == Value::String && fact->value.text.empty()) continue;
      names_.takeRemarks();
      const std::optional<T> value = valueIn(fact->value);
      (value ? taken : unread) = fact;
      if (!value) continue;
      remarks = names_.takeRemarks();
      differ = differ || (chosen && chosen != value);
      chosen = value;
    }
    std::vector<std::string>& messages = setUp_.messages;
    if (differ) {
      setUp_.hasRivals |= meaning >= Meaning::Background;
      messages.push_back("The text has more than one " + what +
                         ". The last counts: " + cite(source_, *taken) + ".");
    } else if (unread != nullptr && (saysUnread || chosen)) {
      messages.push_back("Cannot read the " + what + " in " + cite(source_, *unread) + ".");
    }
    messages.insert(messages.end(), remarks.begin(), remarks.end());
    return chosen;
  }

  std::optional<float> positive(Meaning meaning, const char* what, bool saysUnread = true) {
    const auto valueIn = [&](const Value& value) {
      const std::optional<float> number = numberIn(value, names_);
      return number > 0.0F ? number : std::nullopt;
    };
    return choose<float>(meaning, what, valueIn, saysUnread);
  }

  std::optional<bool> switchOf(Meaning meaning, const std::string& what) {
    return choose<bool>(meaning, "setting for " + what, [&](const Value& value) {
      const std::optional<float> number = numberIn(value, names_);
      return number ? std::optional(number != 0.0F) : std::nullopt;
    });
  }

  void readTone(bool isResource) {
    std::optional<ToneMap>& tonemap = setUp_.tonemap;
    tonemap = choose<ToneMap>(Meaning::Tone, "tone mapper", [&](const Value& value) {
      return spelledBy(value, syntax_.tones, names_);
    });
    // Babylon's kind of tone mapping counts only once that is switched on.
    if (const auto isOn = switchOf(Meaning::ToneSwitch, "tone mapping")) {
      tonemap = *isOn ? tonemap.value_or(ToneMap::Standard) : ToneMap::None;
    } else if (tonemap && syntax_.tones[0].value == ToneMap::Standard) {
      setUp_.messages.emplace_back("The text picks a tone mapper, but does not switch it on.");
      tonemap.reset();
    }
    if (const auto controls = factsOf(Meaning::ToneControl); !controls.empty()) {
      setUp_.messages.push_back(
          "A control offers other tone mappers: " + cite(source_, *controls[0]) + ".");
    }
    setUp_.exposure = positive(Meaning::Exposure, "exposure");
    setUp_.white = positive(tonemap == ToneMap::Agx ? Meaning::AgxWhite : Meaning::White, "white");
    if (isResource && factsOf(Meaning::Tone).empty()) tonemap = ToneMap::None;
  }

  bool mentions(const Value& value, std::initializer_list<const char*> words) {
    const std::string text =
        normalise(source_.slice(value.start, std::min(value.end, value.start + 200)) + " " +
                  names_.follow(value).text);
    return std::any_of(words.begin(), words.end(),
                       [&](const char* word) { return text.find(word) != std::string::npos; });
  }

  // Leaves among the facts only those backgrounds that are meant as colours of their own.
  void sortBackgrounds() {
    for (Fact& fact : facts_) {
      Value& value = fact.value;
      if (fact.meaning != Meaning::Background) continue;
      // three.js's colour and alpha. The page shows through a canvas that is cleared to nothing.
      if (syntax_.linearChannels && value.text.empty() && value.items.size() == 2) {
        if (numberIn(value.items[1], names_) == 0.0F) fact.meaning = Meaning::Nothing;
        value = value.items[0].copy();
      }
      if (colourIn(value, syntax_, names_)) continue;
      if (isCalled(value, "null undefined")) {
        fact.meaning = Meaning::Nothing;
      } else if (mentions(value, {"fog"})) {
        // It follows the fog from here on, whatever it was before.
        for (Fact& earlier : std::span(facts_.data(), &fact + 1)) {
          if (earlier.meaning == Meaning::Background) earlier.value = {.kind = Value::String};
        }
      } else if (syntax_.linearChannels && !mentions(value, {"color", "colour"}) &&
                 mentions(value, {"tex", "load", "env", "sky", "cube", "hdr", "map"})) {
        fact = {Meaning::Sky, {.kind = Value::String, .text = "Clear"}, fact.statement};
      }
    }
  }

  void readBackdrop(bool isResource) {
    sortBackgrounds();
    bool showsColour = !isResource;
    std::optional<Backdrop>& backdrop = setUp_.backdrop;
    backdrop = choose<Backdrop>(Meaning::Backdrop, "kind of background", [&](const Value& value) {
      const Value plain = names_.follow(value);
      const auto is = [&](const char* names) {
        return isCalled(value, names) || isCalled(plain, names);
      };
      showsColour = !isResource || is(syntax_.colourBackdrops);
      return is(syntax_.skyBackdrops) ? Backdrop::ClearSky : Backdrop::Colour;
    });
    if (const auto skies = factsOf(Meaning::Sky); !skies.empty() && backdrop != Backdrop::Colour) {
      const Value& sky = skies.back()->value;
      backdrop = isCalled(sky, "Full") ? Backdrop::FoggedSky : Backdrop::ClearSky;
      if (isCalled(sky, "None none null")) backdrop = Backdrop::Colour;
    }
    if (isResource && !backdrop) backdrop = Backdrop::Colour;
    if (backdrop > Backdrop::Colour || !showsColour) return;
    setUp_.background =
        choose<glm::vec3>(Meaning::Background, "background colour",
                          [&](const Value& value) { return colourIn(value, syntax_, names_); });
    if (isResource && !setUp_.background) setUp_.background = glm::vec3(0);
    if (setUp_.background) backdrop = Backdrop::Colour;
  }

  const Source& source_;
  const Syntax& syntax_;
  std::vector<Fact> facts_;
  Names& names_;
  SetUp setUp_;
};

}  // namespace

SetUp readSetUp(const Source& source, const Syntax& syntax, std::span<const Statement> statements,
                const Reading& fog, Names& names) {
  std::vector<Fact> facts = factsIn(source, statements, names, Meaning::Tone, Meaning::Group);
  // A scene file may have other Environments.
  std::erase_if(facts, [&](const Fact& fact) {
    const std::uint32_t at = fact.statement->start;
    return fog.isResource() && fact.meaning < Meaning::ClipNear &&
           (at < fog.resourceStart || at >= fog.resourceEnd);
  });
  return SetUpReader(source, syntax, std::move(facts), names).read(fog.isResource());
}

}  // namespace foglab
