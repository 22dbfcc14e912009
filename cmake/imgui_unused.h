// Takes out of Dear ImGui what the page never uses, without patching its sources, each of which is
// compiled with this header first. Clang prefers an overload with an enable_if attribute, so
// ImGui's own calls go to the functions below and the linker drops the real ones.
#pragma once

#include <imgui.h>
#include <imgui_internal.h>

// Another version may reach one of the functions below that trap.
static_assert(IMGUI_VERSION_NUM == 19010, "Check each line here against this Dear ImGui.");

#define STBRP_STATIC
#define STBTT_STATIC
#include <imstb_rectpack.h>
#include <imstb_truetype.h>

#define INSTEAD __attribute__((enable_if(true, "")))
// Is called, but has nothing to do for this page.
#define IDLE INSTEAD {}
// Is not called with the flags that we pass. Remove its line to use the feature.
#define UNREACHED INSTEAD { __builtin_trap(); }

namespace ImGui {

// The page handles the keyboard and the wheel itself, and types in an <input>.
inline void NavUpdate() IDLE
inline void NavEndFrame() IDLE
inline void NavProcessItem() IDLE
inline void NavInitWindow(ImGuiWindow*, bool) IDLE
inline void RenderNavHighlight(const ImRect&, ImGuiID, ImGuiNavHighlightFlags = 0) IDLE
inline void NavUpdateCurrentWindowIsScrollPushableX() IDLE
inline void NavClearPreferredPosForAxis(ImGuiAxis) IDLE
inline ImVec2 NavCalcPreferredRefPos() INSTEAD { return GImGui->MouseLastValidPos + ImVec2(1, 0); }
inline void PushFocusScope(ImGuiID) IDLE
inline void PopFocusScope() IDLE
inline void SetNavID(ImGuiID, ImGuiNavLayer, ImGuiID, const ImRect&) IDLE
inline float GetNavTweakPressedAmount(ImGuiAxis) UNREACHED
inline int CalcTypematicRepeatAmount(float, float, float, float) UNREACHED
inline void InputTextDeactivateHook(ImGuiID) UNREACHED
inline void UpdateKeyboardInputs() IDLE
inline void SetKeyOwner(ImGuiKey, ImGuiID, ImGuiInputFlags = 0) IDLE
inline bool TestKeyOwner(ImGuiKey, ImGuiID) INSTEAD { return true; }
inline void UpdateMouseWheel() IDLE
inline bool TempInputScalar(const ImRect&, ImGuiID, const char*, ImGuiDataType, void*, const char*,
                            const void*, const void*) UNREACHED

// No .ini file, no log and no hooks.
inline void UpdateSettings() IDLE
inline void AddSettingsHandler(const ImGuiSettingsHandler*) IDLE
inline void TableSettingsAddSettingsHandler() IDLE
inline ImGuiWindowSettings* FindWindowSettingsByID(ImGuiID) INSTEAD { return nullptr; }
inline ImGuiWindowSettings* FindWindowSettingsByWindow(ImGuiWindow*) INSTEAD { return nullptr; }
inline void MarkIniSettingsDirty(ImGuiWindow*) IDLE
inline void CallContextHooks(ImGuiContext*, ImGuiContextHookType) IDLE
inline void LogRenderedText(const ImVec2*, const char*, const char* = nullptr) IDLE
inline void LogSetNextTextDecoration(const char*, const char*) IDLE
inline void LogText(const char*, ...) IDLE
inline void LogFinish() IDLE

// Windows have no title bar, are not resized by hand, are never modal and keep their memory.
inline void RenderWindowTitleBarContents(ImGuiWindow*, const ImRect&, const char*, bool*) IDLE
inline int UpdateWindowManualResize(ImGuiWindow*, const ImVec2&, int*, int*, int, ImU32*,
                                    const ImRect&) INSTEAD { return 0; }
inline void SetWindowCollapsed(ImGuiWindow*, bool, ImGuiCond = 0) UNREACHED
inline ImGuiWindow* GetTopMostPopupModal() INSTEAD { return nullptr; }
inline ImGuiWindow* FindBlockingModal(ImGuiWindow*) INSTEAD { return nullptr; }
inline void RenderDimmedBackgrounds() IDLE
inline void GcAwakeTransientWindowBuffers(ImGuiWindow*) UNREACHED
inline void GcCompactTransientWindowBuffers(ImGuiWindow*) IDLE
inline void GcCompactTransientMiscBuffers() IDLE

// src/ui/theme.cpp gives every colour that shows, and all words are ours.
inline void StyleColorsDark(ImGuiStyle* = nullptr) IDLE
inline void LocalizeRegisterEntries(const ImGuiLocEntry*, int) IDLE

// Everything is drawn in a window, and nothing is dragged from one to another.
inline ImDrawList* GetBackgroundDrawList(ImGuiViewport*) UNREACHED
inline ImDrawList* GetForegroundDrawList(ImGuiViewport*) UNREACHED
inline void ClearDragDrop() UNREACHED

// The browser draws the cursor, and tooltips are our own.
inline void RenderMouseCursor(ImVec2, float, ImGuiMouseCursor, ImU32, ImU32, ImU32) UNREACHED
inline void SetTooltipV(const char*, va_list) UNREACHED

// Headings are short enough to fit.
inline void RenderTextEllipsis(ImDrawList* list, const ImVec2& min, const ImVec2& max, float, float,
                               const char* text, const char* end, const ImVec2* size) INSTEAD {
  RenderTextClippedEx(list, min, max, text, end, size);
}

// No tables or columns.
inline void TableGcCompactTransientBuffers(ImGuiTable*) UNREACHED
inline void TableGcCompactTransientBuffers(ImGuiTableTempData*) UNREACHED
inline void TablePushBackgroundChannel() UNREACHED
inline void TablePopBackgroundChannel() UNREACHED
inline void PushColumnsBackground() UNREACHED
inline void PopColumnsBackground() UNREACHED
inline void EndColumns() UNREACHED

// The colour picker is a square and a hue bar, no more.
inline bool ColorEdit4(const char*, float*, ImGuiColorEditFlags = 0) UNREACHED
inline bool ColorButton(const char*, const ImVec4&, ImGuiColorEditFlags = 0,
                        const ImVec2& = {}) UNREACHED
inline void ColorPickerOptionsPopup(const float*, ImGuiColorEditFlags) UNREACHED
inline void ShadeVertsLinearColorGradientKeepAlpha(ImDrawList*, int, int, ImVec2, ImVec2, ImU32,
                                                   ImU32) UNREACHED
inline void RenderColorRectWithAlphaCheckerboard(ImDrawList*, ImVec2, ImVec2, ImU32, float, ImVec2,
                                                 float = 0, ImDrawFlags = 0) UNREACHED

}  // namespace ImGui

// Only windows that are resized or switched by hand need these.
inline void RenderWindowOuterSingleBorder(ImGuiWindow*, int, ImU32, float) UNREACHED
inline char* ImStrdupcpy(char*, size_t*, const char*) UNREACHED

// The colour picker has no wheel.
inline bool ImTriangleContainsPoint(const ImVec2&, const ImVec2&, const ImVec2&,
                                    const ImVec2&) UNREACHED

// The atlas holds no cursors and no baked lines.
inline void ImFontAtlasBuildRender8bppRectFromString(ImFontAtlas*, int, int, int, int, const char*,
                                                     char, unsigned char) UNREACHED
inline void ImFontAtlasBuildRender32bppRectFromString(ImFontAtlas*, int, int, int, int, const char*,
                                                      char, unsigned) UNREACHED
inline void ImFontAtlasBuildRenderLinesTexData(ImFontAtlas*) IDLE

// We bring our own fonts, and they have TrueType outlines, not CFF ones.
inline const char* GetDefaultCompressedFontDataTTFBase85() UNREACHED
inline stbtt__buf stbtt__cff_get_index(stbtt__buf*) UNREACHED
inline int stbtt__GetGlyphShapeT2(const stbtt_fontinfo*, int, stbtt_vertex**) UNREACHED
inline int stbtt__GetGlyphInfoT2(const stbtt_fontinfo*, int, int*, int*, int*, int*) UNREACHED

// Glyphs are oversampled sideways only.
inline void stbtt__v_prefilter(unsigned char*, int, int, int, unsigned) UNREACHED

#undef INSTEAD
#undef IDLE
#undef UNREACHED
