// No engine. The lab's own fog is that of fixed-function OpenGL, so that is the code it reads.
#include <array>

#include "embedded/own-shader.glsl.h"
#include "engines/engines.h"
#include "engines/syntax.h"

namespace foglab {
namespace {

constexpr auto kOpenGlPatterns = std::to_array<Pattern>({
    {"glFogf(", Meaning::Parameter, true},
    {"glFogi(", Meaning::Parameter, true},
    {"glFogfv(", Meaning::Parameter, true},
    {"glEnable(GL_FOG)", Meaning::On, true},
    {"glEnable(*.GL_FOG)", Meaning::On, true},
    {"glDisable(GL_FOG)", Meaning::Off},
    {"glClearColor(", Meaning::Background},
});
constexpr auto kOpenGlParameters = std::to_array<Pattern>({
    {"GL_FOG_MODE", Meaning::Mode},
    {"GL_FOG_START", Meaning::Near},
    {"GL_FOG_END", Meaning::Far},
    {"GL_FOG_DENSITY", Meaning::Density},
    {"GL_FOG_COLOR", Meaning::Colour},
});
constexpr auto kOpenGlModes = std::to_array<ModeName>({{"GL_LINEAR 9729", Curve::Linear},
                                                       {"GL_EXP 2048", Curve::Exp},
                                                       {"GL_EXP2 2049", Curve::Exp2}});
constexpr Syntax kOpenGlSyntax{
    .patterns = kOpenGlPatterns,
    .modes = kOpenGlModes,
    .parameters = kOpenGlParameters,
    .curve = Curve::Exp,
    .hasSwitch = true,
};

constexpr auto kLabTargets = std::to_array<TargetInfo>({
    {.choice = {"glsl", "GLSL", "The lab's own fog, for a shader of yours."},
     .kind = CodeKind::OwnShader,
     .variant = "GLSL",
     .fileName = "fog.glsl",
     .source = embedded::own_shader_glsl},
    {.choice = {"hlsl", "HLSL", "The lab's own fog, for a shader of yours."},
     .kind = CodeKind::OwnShader,
     .variant = "HLSL",
     .fileName = "fog.hlsl",
     .source = embedded::own_shader_glsl,
     .language = ShadingLanguage::Hlsl},
    {.choice = {"wgsl", "WGSL", "The lab's own fog, for a shader of yours."},
     .kind = CodeKind::OwnShader,
     .variant = "WGSL",
     .fileName = "fog.wgsl",
     .source = embedded::own_shader_glsl,
     .language = ShadingLanguage::Wgsl},
});

}  // namespace

extern constexpr EngineInfo kLab{
    .choice = {"none", "Fog Lab", "The fog exactly as you set it."},
    .name = "Your own shader",
    .targets = kLabTargets,
    .syntax = &kOpenGlSyntax,
};

}  // namespace foglab
