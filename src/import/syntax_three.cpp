// three.js, its editor, and the frameworks on it: react-three-fiber, Threlte, TresJS and A-Frame.
#include "import/syntax.h"

namespace foglab {
namespace {

constexpr auto kRangeFogMembers = std::to_array<Member>({
    {"0 args.0 color", Meaning::Colour},
    {"1 args.1 near", Meaning::Near},
    {"2 args.2 far", Meaning::Far},
});
constexpr auto kDensityFogMembers = std::to_array<Member>({
    {"0 args.0 color", Meaning::Colour},
    {"1 args.1 density", Meaning::Density},
});
constexpr auto kTypedFogMembers = std::to_array<Member>({
    {"type", Meaning::Mode},
    {"color", Meaning::Colour},
    {"near", Meaning::Near},
    {"far", Meaning::Far},
    {"density", Meaning::Density},
});

constexpr auto kThreePatterns = std::to_array<Pattern>({
    {"* THREE | from 'three' | from 'three/webgpu' | scene.fog = new", Meaning::Sign},
    // Many programs have a Fog of their own.
    {"class Fog | function Fog( | Fog * = new Fog( | new Fog(true | new Fog(false | new Fog() | "
     "public void | static void | using System | Cesium.Fog(",
     Meaning::Veto,
     {.rank = -1}},
    {"new Fog( | new *.Fog( | THREE.Fog( | fog = Fog( | <fog | <T.Fog | <TresFog",
     Meaning::NewFog,
     {.namesEngine = true, .implied = "Fog", .members = kRangeFogMembers}},
    {"new FogExp2( | *.FogExp2( | fog = FogExp2( | <fogExp2 | <FogExp2 | <T.FogExp2 | <TresFogExp2",
     Meaning::NewFog,
     {.namesEngine = true, .implied = "FogExp2", .members = kDensityFogMembers}},
    {"fog= | setAttribute('fog',",
     Meaning::NewFog,
     {.namesEngine = true, .implied = "linear", .members = kTypedFogMembers}},
    {"'fog':{", Meaning::NewFog, {.implied = "Fog", .members = kTypedFogMembers}},
    {"'type':'Fog' | 'type':'FogExp2'", Meaning::Sign},
    {"scene.fog =", Meaning::Cleared, {.namesEngine = true}},
    {"new Scene( | new *.Scene( | scene.Fog =", Meaning::Whole},
    {"*.fog = | *['fog'] = | fog: | 'fog': | attach='fog' | <fog | <fogExp2 | <a-scene",
     Meaning::Attached},
    {"material.fog =", Meaning::Nothing},
    {"fog.near = | fog['near'] =", Meaning::Near},
    {"fog.far = | fog['far'] =", Meaning::Far},
    {"fog.density = | fog['density'] =", Meaning::Density},
    {"fog.color = | fog.color.", Meaning::Colour},
    {"*.fogNode = | fog.copy( | fog[*] = | assign(fog, | assign(*.fog, | assign(*.*.fog, | "
     "to(*.fog, | to(*.*.fog, | to(*.fog.color, | Tween(*.fog) | fogTint.set( | fogTint.setHex( | "
     "fogTint.setRGB( | fogTint.setHSL( | fogTint.setStyle( | fogTint.copy( | fogTint.lerp(",
     Meaning::Change},
    {"ShaderChunk.fog_fragment = | ShaderChunk.fog_vertex =", Meaning::Change},
    {"$ = *.fog | $ = *.*.fog | $ = new Fog( | $ = new *.Fog( | $ = new FogExp2( | "
     "$ = new *.FogExp2(",
     Meaning::Alias,
     {.implied = "fog"}},
    {"$ = *.fog.color | $ = fog.color", Meaning::Alias, {.implied = "fogTint"}},
});

constexpr auto kFogNodeMembers = std::to_array<Member>({
    {"fog.0 rangefog.0 densityfog.0", Meaning::Colour},
    {"fog.1", Meaning::Mode},
    {"fog.1.rangefogfactor.0 rangefog.1", Meaning::Near},
    {"fog.1.rangefogfactor.1 rangefog.2", Meaning::Far},
    {"fog.1.densityfogfactor.0 densityfog.1", Meaning::Density},
});
constexpr auto kTslPatterns = std::to_array<Pattern>({
    {"*.fogNode =", Meaning::NewFog, {.namesEngine = true, .members = kFogNodeMembers}},
    {"*.fogNode =", Meaning::Post, {.implied = "1"}},
});

constexpr auto kThreeCameraMembers = std::to_array<Member>({
    {"2 args.2 near", Meaning::ClipNear},
    {"3 args.3 far", Meaning::ClipFar},
});
constexpr auto kEditorCameraMembers =
    std::to_array<Member>({{"object.near", Meaning::ClipNear}, {"object.far", Meaning::ClipFar}});
constexpr auto kCanvasMembers = std::to_array<Member>({
    {"flat", Meaning::Tone, "NoToneMapping"},
    {"tonemapping gl.tonemapping renderer.tonemapping vbind.tonemapping", Meaning::Tone},
    {"tonemappingexposure gl.tonemappingexposure renderer.exposure", Meaning::Exposure},
    {"clearcolor vbind.clearcolor background.color", Meaning::Background},
    {"camera.near", Meaning::ClipNear},
    {"camera.far", Meaning::ClipFar},
});
constexpr auto kToneEffectMembers = std::to_array<Member>({{"mode 0.mode", Meaning::Tone}});
constexpr auto kDreiSkyMembers =
    std::to_array<Member>({{"background isbackground", Meaning::Sky, "Clear"}});

constexpr auto kThreeProjectPatterns = std::to_array<Pattern>({
    {"*.toneMapping = | 'toneMapping':", Meaning::Tone},
    {"*.toneMappingExposure = | 'toneMappingExposure':", Meaning::Exposure},
    {"add(*,'toneMapping'", Meaning::ToneControl},
    {"<Canvas", Meaning::Tone, {.implied = "ACESFilmic", .members = kCanvasMembers, .rank = -2}},
    // Threlte's Canvas has a default that depends on its version.
    {"<T.", Meaning::Tone, {.implied = "", .rank = -1}},
    {"<TresCanvas | <a-scene", Meaning::Group, {.members = kCanvasMembers}},
    // pmndrs's composer takes the tone mapping over from the renderer.
    {"<EffectComposer", Meaning::Tone, {.implied = "NoToneMapping", .rank = 1}},
    {"<ToneMapping | new ToneMappingEffect(",
     Meaning::Tone,
     {.implied = "its default", .members = kToneEffectMembers, .rank = 2}},
    {"* EffectComposer( | <EffectComposer | <EffectComposerPmndrs | * WebGPURenderer(",
     Meaning::Post,
     {.implied = "1"}},
    {"scene.background = | scene.background. | attach='background' args= | 'background':",
     Meaning::Background,
     {.rank = 1}},
    {"*.setClearColor(", Meaning::Background},
    {"new Sky( | new SkyMesh( | <Sky", Meaning::Sky, {.implied = "Clear"}},
    {"<a-sky", Meaning::Sky, {.implied = "Full"}},
    {"<Environment", Meaning::Group, {.members = kDreiSkyMembers}},
    {"* PerspectiveCamera( | <PerspectiveCamera | <T.PerspectiveCamera | <TresPerspectiveCamera | "
     "<a-camera",
     Meaning::Group,
     {.members = kThreeCameraMembers}},
    {"*.near =", Meaning::ClipNear, {.owner = "camera"}},
    {"*.far =", Meaning::ClipFar, {.owner = "camera"}},
    {"'camera':{", Meaning::Group, {.members = kEditorCameraMembers}},
});

// A-Frame's own names come last.
constexpr auto kThreeModeNames = std::to_array<Spelled<Curve>>({
    {"Fog rangeFog rangeFogFactor linear", Curve::Smoothstep},
    {"FogExp2 densityFog densityFogFactor exponential", Curve::Exp2},
});
constexpr auto kThreeToneNames = std::to_array<Spelled<ToneMap>>({
    {"NoToneMapping no 0", ToneMap::None},
    {"LinearToneMapping LINEAR linear 1", ToneMap::Linear},
    {"ReinhardToneMapping REINHARD reinhard 2", ToneMap::Reinhard},
    {"CineonToneMapping CINEON OPTIMIZED_CINEON cineon 3", ToneMap::Cineon},
    {"ACESFilmicToneMapping ACES_FILMIC ACESFilmic 4", ToneMap::Aces},
    {"AgXToneMapping AGX AgX 6", ToneMap::Agx},
    {"NeutralToneMapping NEUTRAL neutral 7", ToneMap::Neutral},
});

constexpr Syntax threeSyntaxWith(std::span<const Pattern> patterns) {
  return {.label = "three.js",
          .engine = "three",
          .patterns = {patterns, kThreeProjectPatterns},
          .modes = kThreeModeNames,
          .tones = kThreeToneNames,
          .near = 1,
          .far = 1000,
          .density = 0.00025F,
          .colour = {1, 1, 1},
          .isMade = true,
          .linearChannels = true};
}

}  // namespace

constexpr Syntax kThreeSyntax = threeSyntaxWith(kThreePatterns);
constexpr Syntax kTslSyntax = threeSyntaxWith(kTslPatterns);

}  // namespace foglab
