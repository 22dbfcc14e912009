#include "render/programs.h"

#include <array>

#include "embedded/backdrop.frag.glsl.h"
#include "embedded/blur.frag.glsl.h"
#include "embedded/fog.glsl.h"
#include "embedded/light.glsl.h"
#include "embedded/march.frag.glsl.h"
#include "embedded/overlay.frag.glsl.h"
#include "embedded/overlay.vert.glsl.h"
#include "embedded/pane.glsl.h"
#include "embedded/screen.vert.glsl.h"
#include "embedded/surface.frag.glsl.h"
#include "embedded/surface.vert.glsl.h"
#include "embedded/volume.glsl.h"
#include "engines/shader_source.h"
#include "fog/curves.h"
#include "scenes/field.h"
#include "text/format.h"

namespace foglab {
namespace {

constexpr std::string_view kHeader =
    "#version 300 es\nprecision highp float;\nprecision highp int;\n";

std::string definesOf(const ProgramKey& key) {
  constexpr std::array kMaterials{"TEXTURED", "PAINTED", "LIT", "WATER"};
  std::string text;
  const auto define = [&](const char* name, const char* value = "") {
    text.append("#define ").append(name).append(" ").append(value).append("\n");
  };
  const auto number = [&](const char* name, auto value) {
    define(name, format("%d", static_cast<int>(value)).get());
  };
  define(kMaterials[static_cast<std::size_t>(key.material)]);
  define("MIX", glslNameOf(key.mix));
  define("CURVE", curveInfo(key.curve).glsl);
  if (key.showsAmount) define("SHOWS_AMOUNT");
  if (key.dithers) define("DITHERS");
  if (key.glows) define("GLOWS");
  if (key.raisesTransmittance) define("RAISES_TRANSMITTANCE");
  if (key.chunked) define("CHUNKED");
  if (key.perVertex) define("PER_VERTEX");
  if (key.volumetric) define("VOLUMETRIC");
  if (key.layered) define("LAYERED");
  if (key.outdoors) define("OUTDOORS");
  define("BLUR_STEP", key.pass == Pass::BlurAcross ? "ivec2(1, 0)" : "ivec2(0, 1)");
  define("CUBE_SPACING", format("%f", kCubeSpacing).get());
  define("WATER_OPACITY", format("%f", kWaterOpacity).get());
  number("CHUNK_SIDE", kChunkSide);
  number("METRIC_DEPTH", Metric::Depth);
  number("METRIC_DISTANCE", Metric::Distance);
  number("METRIC_FRAGCOORD", Metric::FragCoord);
  number("SKY_CLEAR", Sky::Clear);
  number("SKY_FULL", Sky::Full);
  return text;
}

gl::Program compile(const ProgramKey& key, std::string& error) {
  std::string shared(kHeader);
  std::string_view vertex = embedded::screen_vert_glsl();
  std::string_view fragment;
  switch (key.pass) {
    case Pass::Surface:
      vertex = embedded::surface_vert_glsl();
      fragment = embedded::surface_frag_glsl();
      break;
    case Pass::Depth:
      vertex = embedded::surface_vert_glsl();
      fragment = "void main() {}";
      break;
    case Pass::Backdrop:
      fragment = embedded::backdrop_frag_glsl();
      break;
    case Pass::March:
      fragment = embedded::march_frag_glsl();
      break;
    case Pass::BlurAcross:
    case Pass::BlurDown:
      fragment = embedded::blur_frag_glsl();
      break;
    case Pass::Overlay:
      vertex = embedded::overlay_vert_glsl();
      fragment = embedded::overlay_frag_glsl();
      break;
  }
  if (key.pass != Pass::Overlay) {
    shared.append(definesOf(key)).append(embedded::fog_glsl()).append(embedded::pane_glsl());
  }
  if (key.outdoors) shared.append(embedded::light_glsl());
  if (key.volumetric) shared.append(embedded::volume_glsl());
  return gl::createProgram(std::string(shared).append(vertex), std::string(shared).append(fragment),
                           error);
}

// The uniform block needs no such step: it is the only one, and binding 0 is the default.
void assignTextureUnits(GLuint program) {
  constexpr std::array kSamplers{"cubeTexture", "volume",    "sceneDepth",
                                 "patches",     "shadowMap", "glyphs"};
  glUseProgram(program);
  for (std::size_t unit = 0; unit < kSamplers.size(); ++unit) {
    const GLint location = glGetUniformLocation(program, kSamplers[unit]);
    if (location >= 0) glUniform1i(location, static_cast<GLint>(unit));
  }
}

}  // namespace

GLuint Programs::use(const ProgramKey& key) {
  for (const Entry& entry : entries_) {
    if (entry.key != key) continue;
    glUseProgram(entry.program.name());
    return entry.program.name();
  }
  entries_.push_back({key, compile(key, error_)});
  const GLuint name = entries_.back().program.name();
  if (name != 0) assignTextureUnits(name);
  return name;
}

}  // namespace foglab
