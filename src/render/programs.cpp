#include "render/programs.h"

#include <array>

#include "embedded/backdrop.frag.glsl.h"
#include "embedded/blur.frag.glsl.h"
#include "embedded/depth.frag.glsl.h"
#include "embedded/fog.glsl.h"
#include "embedded/light.glsl.h"
#include "embedded/march.frag.glsl.h"
#include "embedded/overlay.frag.glsl.h"
#include "embedded/overlay.vert.glsl.h"
#include "embedded/pane.glsl.h"
#include "embedded/picture.frag.glsl.h"
#include "embedded/screen.vert.glsl.h"
#include "embedded/surface.frag.glsl.h"
#include "embedded/surface.vert.glsl.h"
#include "embedded/tone.glsl.h"
#include "embedded/volume.glsl.h"
#include "fog/curves.h"
#include "scenes/field.h"
#include "text/format.h"

namespace foglab {
namespace {

constexpr std::string_view kHeader =
    "#version 300 es\nprecision highp float;\nprecision highp int;\n";

// What the shaders call a value of an enum.
template <typename Enum>
struct GlslName {
  Enum id;
  const char* name;
};
constexpr auto kMaterials = std::to_array<GlslName<Material>>({
    {Material::Textured, "TEXTURED"},
    {Material::Painted, "PAINTED"},
    {Material::Lit, "LIT"},
    {Material::Lamplit, "LAMPLIT"},
    {Material::Water, "WATER"},
    {Material::Smoke, "SMOKE"},
    {Material::Glow, "GLOW"},
    {Material::Solid, "SOLID"},
    {Material::Masked, "MASKED"},
    {Material::Blended, "BLENDED"},
});
constexpr auto kSamplers = std::to_array<GlslName<TextureUnit>>({
    {SurfaceUnit, "surfaceTexture"},
    {VolumeUnit, "volume"},
    {SceneDepthUnit, "sceneDepth"},
    {PatchesUnit, "patches"},
    {ShadowUnit, "shadowMap"},
    {GlyphsUnit, "glyphs"},
    {PictureUnit, "picture"},
});

struct PassShaders {
  Pass id;
  std::string_view (*vertex)();
  std::string_view (*fragment)();
};
constexpr auto kPasses = std::to_array<PassShaders>({
    {Pass::Surface, embedded::surface_vert_glsl, embedded::surface_frag_glsl},
    {Pass::Depth, embedded::surface_vert_glsl, embedded::depth_frag_glsl},
    {Pass::Backdrop, embedded::screen_vert_glsl, embedded::backdrop_frag_glsl},
    {Pass::March, embedded::screen_vert_glsl, embedded::march_frag_glsl},
    {Pass::BlurAcross, embedded::screen_vert_glsl, embedded::blur_frag_glsl},
    {Pass::BlurDown, embedded::screen_vert_glsl, embedded::blur_frag_glsl},
    {Pass::Overlay, embedded::overlay_vert_glsl, embedded::overlay_frag_glsl},
    {Pass::Picture, embedded::screen_vert_glsl, embedded::picture_frag_glsl},
});
static_assert(followsEnum(kMaterials) && followsEnum(kSamplers) && followsEnum(kPasses));

std::string definesOf(const ProgramKey& key) {
  std::string text;
  const auto define = [&](const char* name, const char* value = "") {
    text.append("#define ").append(name).append(" ").append(value).append("\n");
  };
  const auto number = [&](const char* name, auto value) {
    define(name, format("%d", static_cast<int>(value)).get());
  };
  define(kMaterials[static_cast<std::size_t>(key.material)].name);
  define("CURVE", curveInfo(key.curve).glsl);
  if (key.mix == Mix::Linear) {
    define(key.quirks.mixEncoding == Encoding::Gamma ? "MIXES_GAMMA" : "MIXES_LINEAR");
  }
  if (key.tone.curve != ToneCurve::None) {
    define(key.tone.beforeFog ? "TONE_BEFORE_FOG" : "TONE_AFTER_FOG");
    define("TONE_OPERATOR", toneGlsl(key.tone.curve));
    if (key.tone.encoding == Encoding::Gamma) define("TONE_PURE_GAMMA");
  }
  if (key.tone.packed) {
    define("PACKED_SHARE",
           format("vec3(%f, %f, %f)", kPackedShare.r, kPackedShare.g, kPackedShare.b).get());
  }
  if (key.quirks.addedSun > 0) define("ADDED_SUN", format("%f", key.quirks.addedSun).get());
  if (key.quirks.transmittancePower != 1) {
    define("TRANSMITTANCE_POWER", format("%f", key.quirks.transmittancePower).get());
  }
  for (const auto& [isOn, name] : {std::pair<bool, const char*>{key.showsAmount, "SHOWS_AMOUNT"},
                                   {key.coarse, "COARSE"},
                                   {key.dithers, "DITHERS"},
                                   {key.glows, "GLOWS"},
                                   {key.shaped, "SHAPED"},
                                   {key.fromSky, "FROM_SKY"},
                                   {key.fogsByBlend, "FOGS_BY_BLEND"},
                                   {key.skyBlend != SkyBlend::Lab, "DROP_IN"},
                                   {key.skyBlend == SkyBlend::OnScreen, "BLENDS_ON_SCREEN"},
                                   {key.quirks.fromNearPlane, "FROM_NEAR_PLANE"},
                                   {key.chunked, "CHUNKED"},
                                   {key.mapped, "MAPPED"},
                                   {hasBaseColour(key.material), "LEVEL"},
                                   {key.shading == Shading::Smooth, "SMOOTH"},
                                   {key.shading == Shading::Flat, "FLAT"},
                                   {key.perVertex, "PER_VERTEX"},
                                   {key.volumetric, "VOLUMETRIC"},
                                   {key.layered, "LAYERED"},
                                   {key.outdoors, "OUTDOORS"}}) {
    if (isOn) define(name);
  }
  define("BLUR_STEP", key.pass == Pass::BlurAcross ? "ivec2(1, 0)" : "ivec2(0, 1)");
  define("CUBE_SPACING", format("%f", kCubeSpacing).get());
  define("WATER_OPACITY", format("%f", kWaterOpacity).get());
  define("MASK_CUTOFF", format("%f", kMaskCutoff).get());
  define("BLEND_CUTOFF", format("%f", kBlendCutoff).get());
  number("CHUNK_SIDE", kChunkSide);
  number("METRIC_DISTANCE", Metric::Distance);
  number("METRIC_FRAGCOORD", Metric::FragCoord);
  number("SKY_CLEAR", Sky::Clear);
  number("SKY_FULL", Sky::Full);
  return text;
}

gl::Program compile(const ProgramKey& key) {
  std::string shared(kHeader);
  if (key.pass != Pass::Overlay && key.pass != Pass::Picture) {
    shared.append(definesOf(key)).append(embedded::fog_glsl());
    if (key.tone.curve != ToneCurve::None) shared.append(embedded::tone_glsl());
    shared.append(embedded::pane_glsl());
  }
  if (key.outdoors) shared.append(embedded::light_glsl());
  if (key.volumetric) shared.append(embedded::volume_glsl());
  const PassShaders& shaders = kPasses[static_cast<std::size_t>(key.pass)];
  return gl::startProgram(std::string(shared).append(shaders.vertex()),
                          std::string(shared).append(shaders.fragment()));
}

// The uniform block needs no such step: it is the only one, and binding 0 is the default.
void assignTextureUnits(GLuint program) {
  for (const auto& [unit, name] : kSamplers) {
    const GLint location = glGetUniformLocation(program, name);
    if (location >= 0) glUniform1i(location, static_cast<GLint>(unit));
  }
}

}  // namespace

Programs::Entry& Programs::entryFor(const ProgramKey& key) {
  for (Entry& entry : entries_) {
    if (entry.key == key) return entry;
  }
  entries_.push_back({key, compile(key)});
  return entries_.back();
}

bool Programs::isReady(const ProgramKey& key) {
  const Entry& entry = entryFor(key);
  return entry.finished || gl::isCompiled(entry.program);
}

GLuint Programs::use(const ProgramKey& key) {
  Entry& entry = entryFor(key);
  const bool isNew = !std::exchange(entry.finished, true);
  if (isNew) {
    gl::finishProgram(entry.program, error_);
    ++usedTotal_;
  }
  const GLuint name = entry.program.handle.name();
  glUseProgram(name);
  if (isNew && name != 0) assignTextureUnits(name);
  return name;
}

}  // namespace foglab
