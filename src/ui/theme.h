#pragma once

#include <imgui.h>

#include <cstdint>
#include <glm/vec3.hpp>
#include <string_view>

#include "colour/srgb.h"

namespace foglab {

constexpr ImU32 rgba(std::uint32_t hex, std::uint32_t alpha = 255) {
  return IM_COL32(hex >> 16U, hex >> 8U & 255U, hex & 255U, alpha);
}
ImU32 toInk(glm::vec3 colour, float alpha = 1);

constexpr Colour kPanelColour{0x151922};

// Text always stands on one of the opaque greys, so its contrast never depends on the fog.
// web/page/style.css uses the same colours.
namespace ink {
constexpr ImU32 kPanel = rgba(kPanelColour.hex);
constexpr ImU32 kWell = rgba(0x0d1017);
constexpr ImU32 kControl = rgba(0x252b3a);
constexpr ImU32 kHover = rgba(0x343c50);
constexpr ImU32 kLine = rgba(0x2a3142);
constexpr ImU32 kFaint = rgba(0x4a546c);
constexpr ImU32 kUnread = rgba(0x7d879e);  // still 4.5 to 1 against the panel
constexpr ImU32 kText = rgba(0xeaeef6);
constexpr ImU32 kDim = rgba(0xa5afc2);
constexpr ImU32 kAccent = rgba(0xffb454);
constexpr ImU32 kAccentHover = rgba(0xffc87f);
constexpr ImU32 kOnAccent = rgba(0x1d1405);
constexpr ImU32 kKeyword = rgba(0x8cc4ff);
}  // namespace ink

constexpr float kPadding = 16;
constexpr float kGap = 6;
constexpr float kRounding = 6;
constexpr float kLabelWidth = 94;
constexpr float kValueWidth = 62;

enum class Font : std::uint8_t { Body, Small, Bold, Title, Count };

ImFont* fontOf(Font font);

// Rows are taller under a finger.
void applyStyle(bool forTouch);

// Rasterises the fonts for this many device pixels to a point.
void buildFonts(float pixelRatio);

// The TrueType file, which the page's HTML borrows.
std::string_view fontFile(Font font);

}  // namespace foglab
