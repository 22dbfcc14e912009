#include "import/title.h"

#include <algorithm>

#include "text/format.h"
#include "text/parse.h"
#include "text/source.h"

namespace foglab {

bool readProject(std::string_view title, Project& project) {
  const auto numberAfter = [&](std::string_view words) -> std::optional<float> {
    if (!contains(title, words)) return std::nullopt;
    std::string_view digits = title.substr(title.find(words) + words.size());
    digits = digits.substr(0, digits.find_first_not_of("0123456789."));
    if (digits.ends_with('.')) digits.remove_suffix(1);
    const auto number = parseNumber(digits);
    return number ? std::optional<float>(std::clamp(*number, 0.01, 100.0)) : std::nullopt;
  };
  for (const auto& [tonemap, choice] : toneMaps()) {
    const char* label = tonemap == ToneMap::None ? "no" : choice.label;
    if (!contains(title, format(", %s tone mapping", label).get())) continue;
    project = {contains(title, ", with "), tonemap, numberAfter(", exposure ").value_or(1),
               numberAfter(", white ")};
    return true;
  }
  return false;
}

void readTitle(const Source& source, ImportedFog& found) {
  const std::string start = source.slice(0, 300);
  std::string_view title = start;
  if (contains(title.substr(0, 6), "```")) takeUpTo(title, '\n');  // Markdown's fence
  title = title.substr(0, title.find('\n', 4));
  if (!readProject(title, found.project)) return;
  for (const EngineInfo& engine : engines()) {
    const bool isVariant = areVariants(idOf(engine), found.engine) && engine.variant != nullptr;
    if (isVariant && contains(title, format(", %s, ", engine.variant).get())) {
      found.engine = idOf(engine);
    }
  }
}

}  // namespace foglab
