// No engine: the lab's own fog.
#include <array>

#include "embedded/own-shader.glsl.h"
#include "engines/engines.h"

namespace foglab {
namespace {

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
};

}  // namespace foglab
