#include "app/json.h"

#include <cmath>

#include "text/format.h"

namespace foglab {
namespace {

std::string quoted(std::string_view text) {
  std::string json = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\' || static_cast<unsigned char>(c) < ' ') {
      json += format("\\u%04x", c).get();
    } else {
      json += c;
    }
  }
  return json + '"';
}

}  // namespace

Json& Json::raw(const char* name, std::string_view json) {
  if (!body_.empty()) body_ += ',';
  if (name != nullptr) body_.append(quoted(name)).append(":");
  body_ += json;
  return *this;
}

Json& Json::text(const char* name, std::string_view value) { return raw(name, quoted(value)); }

Json& Json::number(const char* name, double value) {
  return raw(name, std::isfinite(value) ? format("%.9g", value).get() : "null");
}

Json& Json::rect(const char* name, Rect value) {
  Json members;
  members.number("x", value.Min.x).number("y", value.Min.y);
  members.number("width", value.GetWidth()).number("height", value.GetHeight());
  return raw(name, members.object());
}

Json& Json::levels(const char* name, glm::vec3 colour) {
  Json items;
  for (int channel = 0; channel < 3; ++channel) items.number(nullptr, 255 * colour[channel]);
  return raw(name, items.array());
}

}  // namespace foglab
