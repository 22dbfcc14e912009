#pragma once

// The values that one of our exports gives its settings.

#include <glm/vec3.hpp>
#include <optional>

#include "import/own_text.h"

namespace foglab {

// Where an export keeps them.
enum class OwnBlock : std::uint8_t { Constants, JavaScript, GdScript };

class OwnSettings {
 public:
  OwnSettings(const OwnText& text, OwnBlock block, std::vector<std::string>& messages);

  // Whether lab_NAME has a value.
  [[nodiscard]] bool defines(std::string_view name) const;

  // `use` is the value itself, or the name by which the maths reads it. What cannot be read is
  // quoted in the messages.
  std::optional<float> number(std::string_view use);
  std::optional<glm::vec3> colour(std::string_view use);
  std::optional<glm::vec3> direction(std::string_view use);

  // Quotes what SETTINGS holds and nothing has asked for.
  void quoteUnused();

 private:
  struct Definition {
    std::string_view whole;
    std::string_view value;
  };

  [[nodiscard]] std::vector<Definition> definitionsOf(std::string_view name) const;
  Definition resolve(std::string_view use);
  void quoteUnread(std::string_view use, Definition definition);

  const OwnText& text_;
  OwnBlock block_;
  std::vector<std::string>& messages_;
  std::string_view settings_;  // inside the braces of SETTINGS
  std::vector<const char*> used_;
};

}  // namespace foglab
