#include "ui/theme.h"

#include <array>
#include <string_view>

#include "embedded/bold.ttf.h"
#include "embedded/code.ttf.h"
#include "embedded/text.ttf.h"

namespace foglab {
namespace {

struct FontSource {
  std::string_view (*bytes)();
  float size;
  float lineHeight;
  bool late = false;  // the first screen needs no more of it than "Fog Lab"
};

// In the order of enum Font.
constexpr auto kFonts = std::to_array<FontSource>({
    {embedded::text_ttf, 16.5F, 21},
    {embedded::text_ttf, 15, 18},
    {embedded::bold_ttf, 16.5F, 21},
    {embedded::bold_ttf, 21, 26, true},
    {embedded::code_ttf, 14.6F, 17, true},
});

}  // namespace

ImU32 toInk(glm::vec3 colour, float alpha) {
  return ImGui::ColorConvertFloat4ToU32({colour.r, colour.g, colour.b, alpha});
}

Typeface typeface(Font font) {
  const auto index = static_cast<int>(font);
  return {ImGui::GetIO().Fonts->Fonts[index], kFonts[index].size, kFonts[index].lineHeight};
}

void applyStyle() {
  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowPadding = {0, 0};
  style.WindowBorderSize = 0;
  style.WindowMinSize = {1, 1};
  style.PopupBorderSize = 0;
  style.AntiAliasedLinesUseTex = false;  // baked lines are one CSS pixel soft at any ratio
}

void buildFonts(FontSet set) {
  // scripts/lib/fonts.js keeps the same characters.
  static constexpr auto kRanges =
      std::to_array<ImWchar>({0x20, 0x7e, 0xb0, 0xb2, 0xb7, 0xb7, 0xd7, 0xd7, 0x2026, 0x2026, 0});
  static constexpr auto kNameOnly =
      std::to_array<ImWchar>({' ', ' ', 'F', 'F', 'L', 'L', 'a', 'b', 'g', 'g', 'm', 'o', 0});
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  atlas.Flags = ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoBakedLines |
                ImFontAtlasFlags_NoPowerOfTwoHeight;
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.OversampleH = set.pixelRatio < 2 ? 2 : 1;
  config.RasterizerMultiply = 1.15F;  // light text on a dark ground looks thin
  for (const FontSource& font : kFonts) {
    const std::string_view bytes = font.bytes();
    atlas.AddFontFromMemoryTTF(const_cast<char*>(bytes.data()), static_cast<int>(bytes.size()),
                               font.size * set.pixelRatio, &config,
                               set.whole || !font.late ? kRanges.data() : kNameOnly.data());
  }
  atlas.Build();
}

}  // namespace foglab
