#pragma once

#include <glm/vec3.hpp>
#include <string>
#include <string_view>

#include "ui/layout.h"

namespace foglab {

// Collects the members of one JSON object, or the items of one array, for the page's script.
class Json {
 public:
  // With a null name, each adds an item.
  Json& raw(const char* name, std::string_view json);
  Json& text(const char* name, std::string_view value);
  Json& number(const char* name, double value);
  Json& flag(const char* name, bool value) { return raw(name, value ? "true" : "false"); }
  Json& rect(const char* name, Rect value);
  Json& levels(const char* name, glm::vec3 colour);  // as three numbers from 0 to 255

  [[nodiscard]] std::string object() const { return "{" + body_ + "}"; }
  [[nodiscard]] std::string array() const { return "[" + body_ + "]"; }

 private:
  std::string body_;
};

}  // namespace foglab
