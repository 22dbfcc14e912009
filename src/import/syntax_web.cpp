// Babylon.js and PlayCanvas, in code and in their editors' JSON.
#include "import/syntax.h"

namespace foglab {
namespace {

constexpr auto kPipelineMembers = std::to_array<Member>({{"1", Meaning::Post}});

constexpr auto kBabylonPatterns = std::to_array<Pattern>({
    {"* BABYLON | from '@babylonjs/core' | from 'babylonjs' | scene.fogDensity = | "
     "scene.fogStart = | scene.fogEnd =",
     Meaning::Sign},
    {"new Scene( | BABYLON.Scene(", Meaning::Whole},
    {"*.fogMode = | 'fogMode':", Meaning::Mode, {.namesEngine = true}},
    {"*RenderSettings.fogMode =", Meaning::Nothing},
    {"*.fogStart = | 'fogStart':", Meaning::Near},
    {"*.fogEnd = | 'fogEnd':", Meaning::Far},
    {"*.fogDensity = | 'fogDensity':", Meaning::Density},
    {"*.fogColor = | *.fogColor. | 'fogColor':", Meaning::Colour},
    {"*.fogEnabled =", Meaning::Allowed, {.owner = "scene"}},

    {"*.toneMappingEnabled = | 'toneMappingEnabled':", Meaning::ToneSwitch},
    {"*.toneMappingType = | 'toneMappingType':", Meaning::Tone},
    {"*.exposure = | 'exposure':", Meaning::Exposure, {.owner = "processing"}},
    {"* DefaultRenderingPipeline(", Meaning::Post, {.implied = "1", .members = kPipelineMembers}},
    {"* StandardMaterial(", Meaning::Variant, {.implied = "babylon"}},
    {"* PBRMaterial( | * PBRMetallicRoughnessMaterial( | :'BABYLON.PBRMaterial'",
     Meaning::Variant,
     {.implied = "babylon-pbr"}},
    {"*.clearColor = | *.clearColor. | 'clearColor':", Meaning::Background, {.owner = "scene"}},
    {"*.createDefaultSkybox( | *.SKYBOX_MODE | * SkyMaterial(", Meaning::Sky, {.implied = "Full"}},
    {"*.applyFog = false | *.fogEnabled = false",
     Meaning::Sky,
     {.implied = "Clear", .owner = "sky", .rank = 1}},
    {"*.minZ = | 'minZ':", Meaning::ClipNear, {.owner = "cam"}},
    {"*.maxZ = | 'maxZ':", Meaning::ClipFar, {.owner = "cam"}},
});
constexpr auto kBabylonModeNames = std::to_array<Spelled<Curve>>({
    {"FOGMODE_NONE 0", Curve::Off},
    {"FOGMODE_EXP 1", Curve::Exp},
    {"FOGMODE_EXP2 2", Curve::Exp2},
    {"FOGMODE_LINEAR 3", Curve::Linear},
});
constexpr auto kBabylonToneNames = std::to_array<Spelled<ToneMap>>({
    {"TONEMAPPING_STANDARD 0", ToneMap::Standard},
    {"TONEMAPPING_ACES 1", ToneMap::Aces},
    {"TONEMAPPING_KHR_PBR_NEUTRAL 2", ToneMap::Neutral},
});

constexpr auto kPlayCanvasFogMembers = std::to_array<Member>({
    {"type fog", Meaning::Mode},
    {"start fogstart", Meaning::Near},
    {"end fogend", Meaning::Far},
    {"density fogdensity", Meaning::Density},
    {"color fogcolor", Meaning::Colour},
});
constexpr auto kPlayCanvasSkyMembers = std::to_array<Member>({{"type", Meaning::Sky}});
constexpr auto kPlayCanvasCameraMembers = std::to_array<Member>({
    {"clearcolor", Meaning::Background},
    {"nearclip", Meaning::ClipNear},
    {"farclip", Meaning::ClipFar},
    {"tonemapping tonemap", Meaning::Tone},
});

constexpr auto kPlayCanvasPatterns = std::to_array<Pattern>({
    {"from 'playcanvas' | pc.Application( | pc.createScript( | pc.Color( | app.scene.fogDensity | "
     "app.scene.fogStart | app.scene.fogEnd",
     Meaning::Sign},
    {"pc.Application( | pc.AppBase(", Meaning::Whole},
    // Engine 1 has its fog on the scene, and for a while it was on scene.rendering.
    {"fog.type = | rendering.fog =", Meaning::Mode, {.namesEngine = true}},
    {"*.fog =", Meaning::Mode, {.namesEngine = true, .owner = "scene"}},
    {"'fog':'none'", Meaning::Mode, {.namesEngine = true, .implied = "none"}},
    {"'fog':'linear'", Meaning::Mode, {.namesEngine = true, .implied = "linear"}},
    {"'fog':'exp'", Meaning::Mode, {.namesEngine = true, .implied = "exp"}},
    {"'fog':'exp2'", Meaning::Mode, {.namesEngine = true, .implied = "exp2"}},
    {"fog:{", Meaning::NewFog, {.members = kPlayCanvasFogMembers}},  // a camera's own
    {"<pc-scene", Meaning::NewFog, {.namesEngine = true, .members = kPlayCanvasFogMembers}},
    {"fog.start = | *.fogStart = | 'fog_start':", Meaning::Near},
    {"fog.end = | *.fogEnd = | 'fog_end':", Meaning::Far},
    {"fog.density = | *.fogDensity = | 'fog_density':", Meaning::Density},
    {"fog.color = | fog.color. | *.fogColor = | *.fogColor. | 'fog_color':", Meaning::Colour},

    {"*.toneMapping = | 'toneMapping':", Meaning::Tone},
    {"rendering.toneMapping =", Meaning::Tone, {.rank = 1}},
    {"'tonemapping':", Meaning::Tone, {.rank = -1}},
    {"scene.exposure = | 'exposure':", Meaning::Exposure},
    {"* CameraFrame(", Meaning::Post, {.implied = "1"}},
    {"addComponent('camera', | <pc-camera", Meaning::Group, {.members = kPlayCanvasCameraMembers}},
    {"*.clearColor = | *.clearColor. | 'clearColor':", Meaning::Background},
    {"scene.envAtlas = | scene.skybox = | scene.setSkybox( | 'skybox':", Meaning::Sky},
    {"<pc-sky", Meaning::Sky, {.implied = "Clear", .members = kPlayCanvasSkyMembers}},
    {"*.nearClip = | 'nearClip':", Meaning::ClipNear},
    {"*.farClip = | 'farClip':", Meaning::ClipFar},
});
constexpr auto kPlayCanvasModeNames = std::to_array<Spelled<Curve>>({
    {"FOG_NONE none", Curve::Off},
    {"FOG_LINEAR linear", Curve::Linear},
    {"FOG_EXP exp", Curve::Exp},
    {"FOG_EXP2 exp2", Curve::Exp2},
});
constexpr auto kPlayCanvasToneNames = std::to_array<Spelled<ToneMap>>({
    {"TONEMAP_LINEAR linear 0", ToneMap::Linear},
    {"TONEMAP_FILMIC filmic 1", ToneMap::Filmic},
    {"TONEMAP_HEJL hejl 2", ToneMap::Hejl},
    {"TONEMAP_ACES aces 3", ToneMap::Aces},
    {"TONEMAP_ACES2 aces2 4", ToneMap::Aces2},
    {"TONEMAP_NEUTRAL neutral 5", ToneMap::Neutral},
    {"TONEMAP_NONE none 6", ToneMap::None},
    {"TONEMAP_AGX", ToneMap::Agx},
    {"TONEMAP_AGX_PUNCHY", ToneMap::AgxPunchy},
});

}  // namespace

constexpr Syntax kBabylonSyntax{
    .label = "Babylon",
    .engine = "babylon",
    .patterns = {kBabylonPatterns},
    .modes = kBabylonModeNames,
    .tones = kBabylonToneNames,
    .far = 1000,
    .density = 0.1F,
    .colour = {0.2F, 0.2F, 0.3F},
    .ownColours = "green teal",
};

constexpr Syntax kPlayCanvasSyntax{
    .label = "PlayCanvas",
    .engine = "playcanvas",
    .patterns = {kPlayCanvasPatterns},
    .modes = kPlayCanvasModeNames,
    .tones = kPlayCanvasToneNames,
    .near = 1,
    .far = 1000,
    .density = 0,
    .ownColours = "green",
};

}  // namespace foglab
