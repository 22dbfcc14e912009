#include "ui/type.h"

#include <algorithm>
#include <cctype>
#include <cmath>

#include "text/format.h"

namespace foglab {
namespace {

constexpr auto kNone = std::string_view::npos;

bool isWordCharacter(char c) {
  return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
}

ImU32 colourOfWord(std::string_view word) {
  if (word[0] >= '0' && word[0] <= '9') return ink::kAccent;
  for (const char* keyword : {"float", "vec2", "vec3", "return", "if", "const", "new"}) {
    if (word == keyword) return ink::kKeyword;
  }
  return ink::kText;
}

void drawCodeLine(Rect rect, std::string_view line, bool& inComment, float advance) {
  while (!line.empty()) {
    inComment = inComment || line.starts_with("//") || line.starts_with("# ");
    std::size_t length = inComment ? line.size() : 1;
    while (length < line.size() && isWordCharacter(line[0]) && isWordCharacter(line[length])) {
      ++length;
    }
    const std::string_view word = line.substr(0, length);
    if (word != " ") drawText(rect, Font::Code, inComment ? ink::kDim : colourOfWord(word), word);
    rect.Min.x += advance * static_cast<float>(length);
    line.remove_prefix(length);
  }
}

// Calls `row(text, isContinuation)` for each row of at most `columns` characters.
template <typename Row>
void wrapCode(std::string_view code, std::size_t columns, Row row) {
  bool continues = false;
  while (!code.empty()) {
    const std::size_t room = columns - (continues ? 4 : 0);
    std::size_t length = std::min(code.find('\n'), code.size());
    const bool tooLong = length > room;
    if (tooLong) {
      const std::size_t space = code.find_last_of(" (", room - 1);
      length = space != kNone && space > room / 3 ? space + 1 : room;
    }
    row(code.substr(0, length), continues);
    code.remove_prefix(std::min(length + (tooLong ? 0 : 1), code.size()));
    continues = tooLong;
  }
}

}  // namespace

float textWidth(Font font, std::string_view text) {
  const Typeface face = typeface(font);
  return face.glyphs->CalcTextSizeA(face.size, FLT_MAX, 0, text.data(), text.data() + text.size())
      .x;
}

void drawText(Rect rect, Font font, ImU32 colour, std::string_view text, Align align,
              ImDrawList* list) {
  if (list == nullptr) list = ImGui::GetWindowDrawList();
  const Typeface face = typeface(font);
  const float ratio = face.glyphs->FontSize / face.size;
  const float capitalHeight = face.size * 0.6F;
  ImVec2 at{rect.Min.x, rect.GetCenter().y + capitalHeight / 2 - face.glyphs->Ascent / ratio};
  if (align != Align::Left) {
    at.x += (rect.GetWidth() - textWidth(font, text)) / (align == Align::Centre ? 2.0F : 1.0F);
  }
  const int first = list->VtxBuffer.Size;
  list->AddText(face.glyphs, face.size, at, colour, text.data(), text.data() + text.size());

  // ImGui rounds to CSS pixels, which at a ratio such as 1.25 fall between device pixels.
  const ImVec2 nudge = ImFloor(at * ratio + ImVec2(0.5F, 0.5F)) / ratio - ImTrunc(at);
  for (int i = first; i < list->VtxBuffer.Size; ++i) list->VtxBuffer.Data[i].pos += nudge;
}

void paragraph(Column& column, Font font, ImU32 colour, std::string_view text, ImDrawList* list) {
  const Typeface face = typeface(font);
  while (!text.empty()) {
    const char* end = face.glyphs->CalcWordWrapPositionA(
        face.size / face.glyphs->FontSize, text.data(), text.data() + text.size(), column.width);
    std::size_t length = end - text.data();
    // ImGui also breaks after a full stop, which would split "three.js" and "0.5".
    if (length < text.size() && text[length] != ' ' && text.rfind(' ', length) != kNone) {
      length = text.rfind(' ', length);
    }
    length = std::max<std::size_t>(length, 1);
    const Rect line = column.take(face.lineHeight, 0);
    if (colour != 0) drawText(line, font, colour, text.substr(0, length), Align::Left, list);
    text.remove_prefix(std::min(text.find_first_not_of(' ', length), text.size()));
  }
}

void codeBlock(Column& column, std::string_view code, int maxLines) {
  constexpr float kInset = 10;
  const float advance = textWidth(Font::Code, "m");
  const float lineHeight = typeface(Font::Code).lineHeight;
  const auto columns =
      static_cast<std::size_t>(ImMax((column.width - 2 * kInset) / advance, 12.0F));
  int total = 0;
  wrapCode(code, columns, [&](std::string_view, bool) { ++total; });
  const int shown = total > maxLines ? maxLines - 1 : total;

  const Rect box =
      column.take(static_cast<float>(std::min(total, maxLines)) * lineHeight + 2 * kInset, kGap);
  ImGui::GetWindowDrawList()->AddRectFilled(box.Min, box.Max, ink::kWell, kRounding);
  Column lines{box.Min.x + kInset, box.Min.y + kInset, column.width - 2 * kInset};
  int row = 0;
  bool inComment = false;
  wrapCode(code, columns, [&](std::string_view line, bool continues) {
    if (row++ >= shown) return;
    Rect rect = lines.take(lineHeight, 0);
    inComment = inComment && continues;
    if (continues) rect.Min.x += 4 * advance;
    drawCodeLine(rect, line, inComment, advance);
  });
  if (shown < total) {
    drawText(lines.take(lineHeight, 0), Font::Code, ink::kDim,
             format("... and %d more lines", total - shown).get());
  }
}

}  // namespace foglab
