// Unity, OpenGL, a shader's plain uniforms, and engines that the lab only names.
#include "import/syntax.h"

namespace foglab {
namespace {

constexpr auto kUnityPatterns = std::to_array<Pattern>({
    {"RenderSettings.fog = | m_Fog:", Meaning::Enabled, {.namesEngine = true}},
    {"RenderSettings.fogMode = | m_FogMode:", Meaning::Mode, {.namesEngine = true}},
    {"RenderSettings.fogStartDistance = | m_LinearFogStart:", Meaning::Near, {.namesEngine = true}},
    {"RenderSettings.fogEndDistance = | m_LinearFogEnd:", Meaning::Far, {.namesEngine = true}},
    {"RenderSettings.fogDensity = | m_FogDensity:", Meaning::Density, {.namesEngine = true}},
    {"RenderSettings.fogColor = | m_FogColor:", Meaning::Colour, {.namesEngine = true}},

    {"Rendering.Universal | m_RenderPostProcessing:", Meaning::Variant, {.implied = "unity-urp"}},
    {"*.backgroundColor = | m_BackGroundColor:", Meaning::Background, {.owner = "cam"}},
    {"*.clearFlags = | m_ClearFlags:", Meaning::Backdrop},
    // A reflection probe has the same fields as a camera.
    {"m_ShadowDistance: * m_ClearFlags: | m_ShadowDistance: * * : * m_BackGroundColor:",
     Meaning::Nothing},
    {"RenderSettings.skybox =", Meaning::Sky, {.rank = -1}},
    {"m_SkyboxMaterial:{fileID:0}", Meaning::Sky, {.implied = "None"}},
    {"*.nearClipPlane = | near clip plane:", Meaning::ClipNear},
    {"*.farClipPlane = | far clip plane:", Meaning::ClipFar},
});
constexpr auto kUnityModeNames = std::to_array<Spelled<Curve>>({
    {"Linear 1", Curve::Linear},
    {"Exponential 2", Curve::Exp},
    {"ExponentialSquared 3", Curve::Exp2},
});

constexpr auto kGlParameters = std::to_array<Member>({
    {"GL_FOG_MODE FogMode", Meaning::Mode},
    {"GL_FOG_START FogStart", Meaning::Near},
    {"GL_FOG_END FogEnd", Meaning::Far},
    {"GL_FOG_DENSITY FogDensity", Meaning::Density},
    {"GL_FOG_COLOR FogColor", Meaning::Colour},
});
// Their numbers are scaled to whole ones.
constexpr auto kGlScaledParameters = std::to_array<Member>({
    kGlParameters[0],
    {"GL_FOG_START GL_FOG_END GL_FOG_DENSITY GL_FOG_COLOR", Meaning::Change},
});
constexpr PatternOptions kGlFog{.namesEngine = true, .members = kGlParameters};
constexpr auto kPerspectiveMembers =
    std::to_array<Member>({{"2", Meaning::ClipNear}, {"3", Meaning::ClipFar}});
constexpr auto kGlMatrixMembers =
    std::to_array<Member>({{"3", Meaning::ClipNear}, {"4", Meaning::ClipFar}});
constexpr auto kFrustumMembers =
    std::to_array<Member>({{"4", Meaning::ClipNear}, {"5", Meaning::ClipFar}});

constexpr auto kGlProjectPatterns = std::to_array<Pattern>({
    {"glClearColor( | gl.clearColor( | GL.ClearColor(", Meaning::Background},
    {"gluPerspective( | m4.perspective( | glm.perspective(",
     Meaning::Group,
     {.members = kPerspectiveMembers}},
    {"mat4.perspective(", Meaning::Group, {.members = kGlMatrixMembers}},
    {"glFrustum(", Meaning::Group, {.members = kFrustumMembers}},
});

constexpr auto kOpenGlPatterns = std::to_array<Pattern>({
    {"glFogf( | glFog( | GL.Fog(", Meaning::Parameter, kGlFog},
    {"glFogi(", Meaning::Parameter, kGlFog},
    {"glFogfv(", Meaning::Parameter, kGlFog},
    {"glFogiv( | glFogx( | glFogxv(", Meaning::Parameter, {.members = kGlScaledParameters}},
    {"glEnable(GL_FOG) | glEnable(*.GL_FOG) | Enable(EnableCap.Fog)",
     Meaning::Enabled,
     {.namesEngine = true, .implied = "1"}},
    {"glDisable(GL_FOG) | glDisable(*.GL_FOG) | Disable(EnableCap.Fog)",
     Meaning::Enabled,
     {.implied = "0"}},
    {"* main( | * WinMain( | glEnable(GL_DEPTH_TEST)", Meaning::Whole},
    {"* def | from OpenGL | import OpenGL | * pyglet", Meaning::Python},
});
constexpr auto kOpenGlModes = std::to_array<Spelled<Curve>>({
    {"GL_LINEAR Linear 9729", Curve::Linear},
    {"GL_EXP Exp 2048", Curve::Exp},
    {"GL_EXP2 Exp2 2049", Curve::Exp2},
});

constexpr PatternOptions kUniform{.namesEngine = true, .looksUp = true};
constexpr auto kUniformPatterns = std::to_array<Pattern>({
    {"* isFogExp2 | * FOGMODE_NONE", Meaning::Veto},  // a bundled engine's own uniforms
    {"* fogNear", Meaning::Near, kUniform},
    {"* fogFar", Meaning::Far, kUniform},
    {"* fogDensity", Meaning::Density, kUniform},
    {"* fogColor", Meaning::Colour, {.looksUp = true}},
});
constexpr auto kUniformModes =
    std::to_array<Spelled<Curve>>({{"", Curve::Smoothstep}, {"", Curve::Exp2}});

constexpr Pattern foreign(const char* engine, const char* text) {
  return {text, Meaning::Foreign, {.implied = engine}};
}
constexpr auto kForeignPatterns = std::to_array<Pattern>({
    foreign("Bevy", "* DistanceFog | * FogFalloff"),
    foreign("Panda3D",
            "*.setExpDensity( | *.set_exp_density( | *.setLinearRange( | "
            "*.set_linear_range( | render.setFog( | render.set_fog("),
    foreign("Unreal",
            "* ExponentialHeightFog | * AExponentialHeightFog | * ExponentialHeightFogComponent | "
            "* UExponentialHeightFogComponent | * FogHeightFalloff | * SetFogHeightFalloff"),
    foreign("Direct3D 9", "* D3DRS_FOGENABLE | * D3DRS_FOGCOLOR"),
    foreign("XNA or MonoGame", "*.FogStart = | *.FogEnd ="),
    foreign("Roblox", "Lighting.FogEnd | Lighting.FogStart"),
    foreign("Ogre", "setFog(Ogre | setFog(FOG_LINEAR | setFog(FOG_EXP | setFog(FOG_EXP2"),
    foreign("Irrlicht", "* EFT_FOG_LINEAR | * EFT_FOG_EXP | * EFT_FOG_EXP2"),
    foreign("OpenSceneGraph", "osg.Fog"),
    foreign("jMonkeyEngine", "new FogFilter("),
    foreign("libGDX", "ColorAttribute.Fog"),
    foreign("Cesium", "Cesium.Fog( | viewer.scene.fog"),
    foreign("SceneKit", "scene.fogStartDistance = | scene.fogEndDistance ="),
    foreign("raylib", "GetShaderLocation(*,'fogDensity'"),
    foreign("Mapbox", "map.setFog("),
    foreign("another library than three.js", "Fog * = new Fog( | new Fog(true | new Fog(false"),
});

}  // namespace

constexpr Syntax kUnitySyntax{
    .label = "Unity",
    .engine = "unity",
    .patterns = {kUnityPatterns},
    .modes = kUnityModeNames,
    .skyBackdrops = "Skybox 1",
    .colourBackdrops = "SolidColor Color 2",
    .curve = Curve::Exp2,
    .far = 300,
    .density = 0.01F,
    .colour = {0.5F, 0.5F, 0.5F},
    .hasSwitch = true,
    .truncates = true,
    .ownColours = "green yellow maroon purple",
};

// The lab's own fog is that of fixed-function OpenGL.
constexpr Syntax kOpenGlSyntax{
    .label = "OpenGL",
    .engine = "none",
    .patterns = {kOpenGlPatterns, kGlProjectPatterns},
    .modes = kOpenGlModes,
    .curve = Curve::Exp,
    .hasSwitch = true,
    .truncates = true,
};

constexpr Syntax kUniformSyntax{
    .label = "a shader's",
    .engine = "none",
    .patterns = {kUniformPatterns, kGlProjectPatterns},
    .modes = kUniformModes,
    .colour = {1, 1, 1},
};

constexpr Syntax kForeignSyntax{.patterns = {kForeignPatterns}};

}  // namespace foglab
