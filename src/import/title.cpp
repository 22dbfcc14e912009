#include "import/title.h"

#include <algorithm>
#include <cstdlib>

#include "text/format.h"

namespace foglab {

void readTitle(const Source& source, ImportedFog& found) {
  const std::string start = source.slice(0, 300);
  const std::string title = start.substr(0, start.find('\n', 4));
  const auto says = [&](const std::string& words) {
    return title.find(words) != std::string::npos;
  };
  const auto numberAfter = [&](std::string_view words) -> std::optional<float> {
    const std::size_t at = title.find(words);
    if (at == std::string::npos) return std::nullopt;
    return std::clamp(std::strtof(title.c_str() + at + words.size(), nullptr), 0.01F, 100.0F);
  };
  for (const auto& [tonemap, choice] : toneMaps()) {
    if (!says(format(", %s tone mapping", tonemap == ToneMap::None ? "no" : choice.label).get())) {
      continue;
    }
    found.project = {says(", with "), tonemap, numberAfter(", exposure ").value_or(1),
                     numberAfter(", white ")};
    for (const EngineInfo& engine : engines()) {
      const bool isVariant = areVariants(idOf(engine), found.engine) && engine.variant != nullptr;
      if (isVariant && says(format(", %s, ", engine.variant).get())) found.engine = idOf(engine);
    }
  }
}

}  // namespace foglab
