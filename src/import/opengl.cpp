// Fixed-function OpenGL, whose fog is the lab's own: by depth, and mixing stored values.
#include <array>

#include "engines/syntax.h"

namespace foglab {
namespace {

constexpr auto kOpenGlPatterns = std::to_array<Pattern>({
    {"glFogf(", Sets::Parameter, true},
    {"glFogi(", Sets::Parameter, true},
    {"glFogfv(", Sets::Parameter, true},
    {"glEnable(GL_FOG)", Sets::On, true},
    {"glEnable(*.GL_FOG)", Sets::On, true},
    {"glDisable(GL_FOG)", Sets::Off},
    {"glClearColor(", Sets::Background},
});
constexpr auto kOpenGlParameters = std::to_array<Pattern>({
    {"GL_FOG_MODE", Sets::Mode},
    {"GL_FOG_START", Sets::Near},
    {"GL_FOG_END", Sets::Far},
    {"GL_FOG_DENSITY", Sets::Density},
    {"GL_FOG_COLOR", Sets::Colour},
});
constexpr auto kOpenGlModes = std::to_array<ModeName>({{"GL_LINEAR 9729", Curve::Linear},
                                                       {"GL_EXP 2048", Curve::Exp},
                                                       {"GL_EXP2 2049", Curve::Exp2}});

}  // namespace

constexpr Syntax kOpenGlSyntax{
    .patterns = kOpenGlPatterns,
    .modes = kOpenGlModes,
    .parameters = kOpenGlParameters,
    .curve = Curve::Exp,
    .hasSwitch = true,
};

}  // namespace foglab
