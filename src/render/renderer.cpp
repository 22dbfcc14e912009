#include "render/renderer.h"

#include "fog/curves.h"
#include "scenes/scenes.h"
#include "settings/panes.h"

namespace foglab {
namespace {

Area fromBottom(Area area, int canvasHeight) {
  area.y = canvasHeight - area.y - area.height;
  return area;
}

ProgramKey keyOf(Pass pass, const Frame& frame, const Fog& fog, Precompile precompile) {
  const bool surface = pass == Pass::Surface;
  return {.pass = pass,
          .curve = surface ? fog.curve : Curve::Off,
          .mix = fog.mix,
          .showsAmount = frame.settings.view == View::Amount,
          .dithers = frame.settings.dither,
          .glows = (fog.glow > 0 || precompile.glow) && !uses(fog, UsesMarch),
          .raisesTransmittance = surface && fog.transmittancePower != 1,
          .perVertex = surface && fog.stage == Stage::Vertex,
          .volumetric = uses(fog, UsesMarch),
          .layered = uses(fog, UsesHeight),
          .outdoors = sceneInfo(frame.settings.scene).outdoors};
}

// Whether the background is more than the clear colour.
bool needsBackdrop(const Frame& frame, const Atmosphere& atmosphere) {
  if (sceneInfo(frame.settings.scene).outdoors) return true;
  if (frame.settings.view == View::Amount) return false;
  const Fog& fog = atmosphere.fog;
  return fog.glow > 0 || uses(fog, UsesMarch) ||
         (uses(fog, UsesHeight) && !atmosphere.backgroundIsFog);
}

void prepareModes(Programs& programs, ProgramKey key, const Batch& batch) {
  key.chunked = batch.shape == Shape::Chunk;
  for (const Curve mode : {Curve::Off, Curve::Linear, Curve::Smoothstep, Curve::Exp, Curve::Exp2}) {
    key.curve = mode;
    programs.use(key);
  }
}

enum class Layer { Opaque, Translucent };

void drawBatches(Painter& painter, const Frame& frame, ProgramKey key, Precompile precompile,
                 Layer layer) {
  const bool translucent = layer == Layer::Translucent;
  for (const Batch& batch : frame.batches()) {
    if ((batch.material == Material::Water) != translucent) continue;
    key.material = batch.material;
    if (precompile.mode) prepareModes(painter.programs, key, batch);
    if (translucent) glEnable(GL_BLEND);
    painter.drawBatch(batch, key);
    if (translucent) glDisable(GL_BLEND);
  }
}

// Whether a fit, or the exponent, picks the engine's mode in this pane.
bool modeFollowsNumbers(const Settings& settings, int pane) {
  return (pane == 1 && settings.variants[0].fit) ||
         (paneEngine(settings, pane) != Engine::None && uses(settings.fog, UsesExponent));
}

}  // namespace

Renderer::Renderer() {
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_CULL_FACE);
  glDepthFunc(GL_LEQUAL);
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
  // GL may dither by default, and the fog must be measurable.
  glDisable(GL_DITHER);
}

void Renderer::uploadTexture(const CubeTextures& textures) {
  if (textures.selected == nullptr ||
      std::exchange(textureEdition_, textures.edition) == textures.edition)
    return;
  const Mipmaps& levels = *textures.selected;
  texture_ = gl::createTexture({.unit = CubeTextureUnit,
                                .width = levels[0].side,
                                .height = levels[0].side,
                                .levels = static_cast<GLsizei>(levels.size()),
                                .wrap = GL_REPEAT});
  for (std::size_t i = 0; i < levels.size(); ++i) {
    glTexSubImage2D(GL_TEXTURE_2D, static_cast<GLint>(i), 0, 0, levels[i].side, levels[i].side,
                    GL_RGBA, GL_UNSIGNED_BYTE, levels[i].pixels.data());
  }
}

void Renderer::drawPane(const Frame& frame, const Pane& pane, int canvasHeight,
                        Precompile precompile) {
  const Area viewport = fromBottom(pane.viewport, canvasHeight);
  Atmosphere atmosphere = pane.atmosphere;
  Uniforms uniforms = uniformsOf(frame, atmosphere, viewport);
  if (uses(atmosphere.fog, UsesMarch) &&
      (volumeFailed_ || !volume_.draw(painter_, frame, uniforms))) {
    if (!std::exchange(volumeFailed_, true)) {
      error_ =
          "This browser cannot draw into the textures that volumetric fog needs, so plain height "
          "fog is shown.";
    }
    atmosphere.fog.curve = Curve::Height;
    uniforms = uniformsOf(frame, atmosphere, viewport);
  }
  painter_.setUniforms(uniforms);
  glViewport(viewport.x, viewport.y, viewport.width, viewport.height);
  if (frame.paneTotal > 1) {
    const Area window = fromBottom(pane.window, canvasHeight);
    glEnable(GL_SCISSOR_TEST);
    glScissor(window.x, window.y, window.width, window.height);
  }
  const glm::vec3 clear =
      frame.settings.view == View::Amount ? glm::vec3(1) : atmosphere.background;
  glClearColor(clear.r, clear.g, clear.b, 1);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);

  const ProgramKey surface = keyOf(Pass::Surface, frame, atmosphere.fog, precompile);
  drawBatches(painter_, frame, surface, precompile, Layer::Opaque);
  const ProgramKey backdrop = keyOf(Pass::Backdrop, frame, atmosphere.fog, precompile);
  if (needsBackdrop(frame, atmosphere)) {
    painter_.coverViewport(backdrop);
  } else if (precompile.glow || (precompile.background && uses(atmosphere.fog, UsesHeight))) {
    painter_.programs.use(backdrop);
  }
  drawBatches(painter_, frame, surface, precompile, Layer::Translucent);
  if (frame.paneTotal > 1) glDisable(GL_SCISSOR_TEST);
}

void Renderer::drawScene(const Frame& frame, const CubeTextures& textures, int canvasHeight,
                         Precompile precompile) {
  uploadTexture(textures);
  painter_.upload(frame);
  for (int pane = 0; pane < static_cast<int>(frame.paneTotal); ++pane) {
    Precompile here = precompile;
    here.mode = precompile.mode && modeFollowsNumbers(frame.settings, pane);
    drawPane(frame, frame.panes()[pane], canvasHeight, here);
  }
}

void Renderer::drawOverlay(const Overlay& overlay) { overlay_.draw(painter_.programs, overlay); }

void Renderer::startWork() { glFlush(); }

std::string Renderer::takeError() {
  const std::string log = painter_.programs.takeError();
  if (log.empty()) return std::exchange(error_, {});
  return "A shader did not compile on this graphics driver, so part of the picture is missing: " +
         log;
}

}  // namespace foglab
