#pragma once

// What passes between the page's module and the import's, which is fetched on first use. One build
// makes both, so plain data goes as its bytes.

#include <cstring>
#include <type_traits>

#include "import/import.h"
#include "text/source.h"

namespace foglab {

struct ImportRequest {
  Engine engine;
  Project project;
};
static_assert(std::is_trivially_copyable_v<ImportRequest>);
static_assert(std::is_trivially_copyable_v<std::optional<ImportedFog>>);

// The fog, a line for each message, an empty line, and the start of the text.
inline std::string writeReply(const Import& result, std::string_view start) {
  std::string reply(reinterpret_cast<const char*>(&result.found), sizeof result.found);
  for (const std::string& message : result.messages) reply.append(message).append("\n");
  return reply.append("\n").append(start);
}

// Leaves the start of the text in `reply`.
inline Import readReply(std::string_view& reply) {
  Import result;
  std::memcpy(static_cast<void*>(&result.found), reply.data(), sizeof result.found);
  reply.remove_prefix(sizeof result.found);
  for (auto line = takeUpTo(reply, '\n'); !line.empty(); line = takeUpTo(reply, '\n')) {
    result.messages.emplace_back(line);
  }
  return result;
}

}  // namespace foglab
