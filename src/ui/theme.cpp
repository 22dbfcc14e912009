#include "ui/theme.h"

#include <array>
#include <cmath>

#include "embedded/bold.ttf.h"
#include "embedded/text.ttf.h"
#include "text/choice.h"

namespace foglab {
namespace {

// scripts/lib/fonts.js keeps the same characters.
constexpr auto kText =
    std::to_array<ImWchar>({0x20, 0x7e, 0xb0, 0xb2, 0xb7, 0xb7, 0xd7, 0xd7, 0x2026, 0x2026, 0});
constexpr auto kOurName =
    std::to_array<ImWchar>({' ', ' ', 'F', 'F', 'L', 'L', 'a', 'b', 'g', 'g', 'm', 'o', 0});

struct FontSource {
  Font id;
  std::string_view (*file)();
  float size;
  const ImWchar* characters = kText.data();
};

constexpr auto kFonts = std::to_array<FontSource>({
    {Font::Body, embedded::text_ttf, 16.4F},
    {Font::Small, embedded::text_ttf, 15},
    {Font::Bold, embedded::bold_ttf, 16.4F},
    {Font::Title, embedded::bold_ttf, 21, kOurName.data()},
});
static_assert(followsEnum(kFonts));

constexpr auto kColours = std::to_array<std::pair<ImGuiCol, ImU32>>({
    {ImGuiCol_Text, ink::kText},
    {ImGuiCol_WindowBg, ink::kPanel},
    {ImGuiCol_PopupBg, ink::kWell},
    {ImGuiCol_Border, ink::kFaint},
    {ImGuiCol_Separator, ink::kLine},
    {ImGuiCol_FrameBg, ink::kControl},
    {ImGuiCol_FrameBgHovered, ink::kHover},
    {ImGuiCol_FrameBgActive, ink::kHover},
    {ImGuiCol_Button, ink::kControl},
    {ImGuiCol_ButtonHovered, ink::kHover},
    {ImGuiCol_ButtonActive, ink::kHover},
    {ImGuiCol_Header, ink::kControl},
    {ImGuiCol_HeaderHovered, ink::kHover},
    {ImGuiCol_HeaderActive, ink::kHover},
    {ImGuiCol_CheckMark, ink::kAccent},
    {ImGuiCol_SliderGrab, 0},
    {ImGuiCol_SliderGrabActive, 0},
    {ImGuiCol_ScrollbarBg, 0},
    {ImGuiCol_ScrollbarGrab, ink::kFaint},
    {ImGuiCol_ScrollbarGrabHovered, ink::kDim},
    {ImGuiCol_ScrollbarGrabActive, ink::kDim},
    {ImGuiCol_NavHighlight, 0},
});

}  // namespace

ImU32 toInk(glm::vec3 colour, float alpha) {
  return ImGui::ColorConvertFloat4ToU32({colour.r, colour.g, colour.b, alpha});
}

ImFont* fontOf(Font font) { return ImGui::GetIO().Fonts->Fonts[static_cast<int>(font)]; }

std::string_view fontFile(Font font) { return kFonts[static_cast<std::size_t>(font)].file(); }

void applyStyle(bool forTouch) {
  ImGuiStyle& style = ImGui::GetStyle();
  for (const auto& [slot, colour] : kColours) {
    style.Colors[slot] = ImGui::ColorConvertU32ToFloat4(colour);
  }
  const ImFont& body = *fontOf(Font::Body);
  style.FramePadding = {11, ((forTouch ? 31.0F : 28.0F) - body.FontSize * body.Scale) / 2};
  style.ItemSpacing = {kGap, forTouch ? 4 : kGap};
  style.ItemInnerSpacing = {8, 0};
  style.WindowPadding = {10, 8};
  style.SeparatorTextPadding = {0, 4};
  style.SeparatorTextBorderSize = 1;
  style.SelectableTextAlign = {0, 0.5F};
  style.WindowBorderSize = 0;
  style.WindowMinSize = {1, 1};
  style.FrameRounding = kRounding;
  style.WindowRounding = style.PopupRounding = kRounding + 2;
  style.ScrollbarSize = 9;
  style.GrabMinSize = 14;
  style.DisplaySafeAreaPadding = {8, 8};
  style.AntiAliasedLinesUseTex = false;  // baked lines are one point soft at any ratio
}

void buildFonts(float pixelRatio) {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  atlas.Flags = ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoBakedLines |
                ImFontAtlasFlags_NoPowerOfTwoHeight;
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.OversampleH = pixelRatio < 2 ? 2 : 1;
  config.RasterizerMultiply = 1.15F;  // light text on a dark ground looks thin
  for (const FontSource& font : kFonts) {
    const std::string_view file = font.file();
    atlas.AddFontFromMemoryTTF(const_cast<char*>(file.data()), static_cast<int>(file.size()),
                               std::round(font.size * pixelRatio), &config, font.characters);
  }
  atlas.Build();
  for (ImFont* font : atlas.Fonts) font->Scale = 1 / pixelRatio;
}

}  // namespace foglab
