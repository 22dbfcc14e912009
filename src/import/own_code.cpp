#include "import/own_code.h"

#include <algorithm>

#include "import/own_fog.h"
#include "text/format.h"
#include "text/source.h"

namespace foglab {
namespace {

// The first few places where the text has fogAmount, and viewPosition soon after. Every export
// defines such a function, once.
std::vector<std::uint32_t> ownAnchorsIn(const Source& source) {
  constexpr std::string_view kName = "fogAmount";
  constexpr std::uint32_t kPiece = 16384;
  constexpr std::uint32_t kReach = 48;
  constexpr std::size_t kMost = 16;
  std::vector<std::uint32_t> anchors;
  for (std::uint32_t start = 0; start < source.size; start += kPiece) {
    const std::string fetched = source.slice(start, start + kPiece + kReach);
    const std::string_view piece = fetched;
    for (auto at = piece.find(kName); at < kPiece; at = piece.find(kName, at + kName.size())) {
      if (!contains(piece.substr(at, kReach), "viewPosition")) continue;
      anchors.push_back(start + at);
      if (anchors.size() == kMost) return anchors;
    }
  }
  return anchors;
}

// Whether the newest token ends the start of a statement that changes a setting, and if so how many
// tokens back that starts. `handle` is the name that was given what addFog() returns.
std::optional<std::size_t> ownChangeIn(const RecentTokens& tokens, Hash handle, OwnBlock block) {
  const auto is = [&](std::size_t back, Hash hash) { return tokens[back].hash == hash; };
  if (is(0, '(') && is(1, "set"_word) && is(2, '.')) {
    if (is(3, handle) || is(3, "fog"_word) || is(3, "current"_word)) return 3;
    if (is(3, ')') && is(6, "addFog"_word)) return 6;
  }
  if (!is(0, '=')) return std::nullopt;
  if (is(2, '.') && is(3, "SETTINGS"_word)) return 3;
  if (is(1, "value"_word) && is(4, '.') && is(5, "fog"_word)) return 5;
  if (block != OwnBlock::GdScript || !tokens[1].startsLine) return std::nullopt;
  for (const Hash setting :
       {"color"_word, "background"_word, "amount"_word, "near"_word, "far"_word, "density"_word,
        "exponent"_word, "falloff"_word, "base"_word, "start"_word, "ease"_word, "opacity"_word,
        "glow"_word, "sun_color"_word, "to_sun"_word}) {
    if (is(1, setting)) return 1;
  }
  return std::nullopt;
}

// Such a statement may run at any time or never, so it is only quoted. This is the one pass of the
// lexer over a text that holds an export.
void quoteOwnChanges(const Source& source, OwnBlock block, std::vector<std::string>& messages) {
  constexpr std::size_t kMost = 4;
  Hash handle = "fog"_word;
  std::size_t count = 0;
  for (RecentTokens tokens(source); count < kMost && tokens.advance();) {
    if (tokens[0].hash == "addFog"_word && tokens[1].hash == '=') handle = tokens[2].hash;
    const auto back = ownChangeIn(tokens, handle, block);
    if (!back) continue;
    const Token& first = tokens[*back];
    const std::string text = source.slice(first.start, first.start + 200);
    std::string_view rest = text;
    messages.push_back("Left out " + citeOwn(takeExpression(rest, ";\r\n"), first.line) +
                       ", which changes the fog as the program runs.");
    ++count;
  }
}

}  // namespace

Import importOwnCode(const Source& source, Project project) {
  Import result;
  OwnBlock block{};
  std::uint32_t firstLine = 0;
  for (const std::uint32_t anchor : ownAnchorsIn(source)) {
    const OwnText text(source, anchor);
    const OwnExport* own = ownExportIn(text);
    if (own == nullptr) continue;
    const std::uint32_t line = text.lineOf(text.amountBody());
    if (firstLine != 0) {
      return {.messages = {format("The text holds two of the lab's exports, with their fogs on "
                                  "lines %u and %u. Import one of them.",
                                  firstLine, line)
                               .get()}};
    }
    firstLine = line;
    block = own->block;
    result = readOwnFog(text, *own, project);
  }
  std::vector<std::string>& messages = result.messages;
  if (result.found) quoteOwnChanges(source, block, messages);
  constexpr std::size_t kMostMessages = 7;
  if (messages.size() > kMostMessages + 1) {
    messages[kMostMessages] = format("And %zu more.", messages.size() - kMostMessages).get();
    messages.resize(kMostMessages + 1);
  }
  return result;
}

}  // namespace foglab
