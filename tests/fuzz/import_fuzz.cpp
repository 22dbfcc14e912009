#include <cstdint>
#include <cstring>
#include <memory>

#include "../unit/import_text.h"
#include "require.h"

namespace {

std::string_view text;

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace foglab;
  text = {reinterpret_cast<const char*>(data), size};
  // As the page does it.
  const Source source{.size = static_cast<std::uint32_t>(size),
                      .fetch = [](std::uint32_t at, std::uint32_t count, char* into) {
                        require(at + count <= text.size(), "it reads past the end");
                        std::memcpy(into, text.data() + at, count);
                      }};
  static const auto editor = std::make_unique<Editor>();
  editor->forgetSteps();
  const Messages messages = importText(*editor, source);
  require(!messages.empty(), "it says nothing");
  for (const std::string& message : messages) {
    require(message.size() < 400, "a message is too long to read");
    require(message.find_first_of("\n\r") == std::string::npos, "a message is not one line");
  }
  const Settings after = editor->settings();
  require(messages[0].starts_with("Read ") || after == Settings{}, "a refusal changes settings");

  Settings reopened;
  const bool clean = applyLink(reopened, writeLink(after)).messages.empty();
  require(clean && writeLink(reopened) == writeLink(after), "the settings are not valid");
  editor->undo();
  require(editor->settings() == Settings{}, "one undo does not bring the settings back");
  return 0;
}
