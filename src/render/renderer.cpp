#include "render/renderer.h"

#include <functional>

#include "fog/curves.h"
#include "scenes/scenes.h"
#include "settings/panes.h"

namespace foglab {
namespace {

Area fromBottom(Area area, int canvasHeight) {
  area.y = canvasHeight - area.y - area.height;
  return area;
}

// Where a part of `whole` goes when that is fitted into `target`, which is from the bottom left.
Area placeIn(Area target, Area whole, Area part) {
  const auto across = [&](int x) { return (x - whole.x) * target.width / whole.width; };
  const auto down = [&](int y) { return (y - whole.y) * target.height / whole.height; };
  const int left = across(part.x);
  const int bottom = down(part.y + part.height);
  return {target.x + left, target.y + target.height - bottom, across(part.x + part.width) - left,
          bottom - down(part.y)};
}

ProgramKey keyOf(Pass pass, const Frame& frame, const DrawnFog& fog) {
  const bool surface = pass == Pass::Surface;
  const bool outdoors = sceneInfo(frame.settings.scene).outdoors;
  const bool fromSky = outdoors && fog.from == FogFrom::Sky;
  Quirks quirks = fog.quirks;
  quirks.transmittancePower = surface ? transmittancePowerOf(fog) : 1;
  Tone tone = fog.tone;
  tone.exposure = tone.white = 1;
  const SkyBlend skyBlend = fog.skyAffect > 0 ? SkyBlend::AsSurfaces : fog.skyBlend;
  return {.pass = pass,
          .curve = surface ? fog.curve : Curve::Off,
          .mix = !surface && fog.skyBlend == SkyBlend::InLight ? Mix::Linear : fog.mix,
          .quirks = quirks,
          .tone = tone,
          .skyBlend = surface ? SkyBlend::Lab : skyBlend,
          .showsAmount = frame.settings.view == View::Amount,
          .coarse = frame.settings.view == View::Coarse,
          .dithers = frame.settings.dither,
          // Shaped fog always has the code for glow, which leaves fewer programs to precompile.
          .glows = (fog.glow > 0 || isShaped(fog)) && !fromSky && !uses(fog, UsesMarch),
          .shaped = surface && isShaped(fog),
          .fromSky = fromSky,
          .fogsByBlend = surface && frame.settings.spriteFog == SpriteFog::Blend,
          .perVertex = surface && fog.stage == Stage::Vertex,
          .volumetric = uses(fog, UsesMarch),
          .layered = uses(fog, UsesHeight),
          .outdoors = outdoors};
}

gl::State stateFor(Material material) {
  if (isSprite(material)) {
    return {.depthWrite = false, .scissor = true, .blend = gl::Blend::Premultiplied};
  }
  return {.depthWrite = material != Material::Blended,
          .scissor = true,
          .blend = isOpaque(material) ? gl::Blend::None : gl::Blend::Alpha};
}

bool isOutOfView(const Batch& batch, const Frame& frame) {
  const Bounds& box = batch.mesh->bounds;
  const float scale = frame.settings.scale;
  return frame.settings.scene == Scene::Own &&
         !mayBeInView(frame.camera, {box.min * scale, box.max * scale});
}

// Whether the background is more than the clear colour.
bool needsBackdrop(const Frame& frame, const Atmosphere& atmosphere) {
  if (sceneInfo(frame.settings.scene).outdoors) return true;
  if (frame.settings.view == View::Amount) return false;
  const DrawnFog& fog = atmosphere.fog;
  return frame.settings.view == View::Coarse || fog.glow > 0 || uses(fog, UsesMarch) ||
         (uses(fog, UsesHeight) && !atmosphere.backgroundIsFog);
}

void forEachProgram(const Frame& frame, const std::function<void(const ProgramKey&)>& visit) {
  for (const Pane& pane : frame.panes()) {
    const DrawnFog& fog = pane.atmosphere.fog;
    const ProgramKey surface = keyOf(Pass::Surface, frame, fog);
    for (const Batch& batch : frame.batches()) {
      visit(surface.forBatch(batch));
      if (uses(fog, UsesMarch)) visit(ProgramKey{.pass = Pass::Depth}.forBatch(batch));
    }
    if (needsBackdrop(frame, pane.atmosphere)) visit(keyOf(Pass::Backdrop, frame, fog));
    for (const Pass pass : {Pass::March, Pass::BlurAcross, Pass::BlurDown}) {
      if (uses(fog, UsesMarch)) visit({.pass = pass, .volumetric = true});
    }
  }
}

void precompileFog(Programs& programs, const Frame& frame, const DrawnFog& fog) {
  const ProgramKey surface = keyOf(Pass::Surface, frame, fog);
  for (const Batch& batch : frame.batches()) programs.precompile(surface.forBatch(batch));
  // A drag in the background's colour picker parts it from the fog's.
  if (needsBackdrop(frame, {.fog = fog, .backgroundIsFog = false})) {
    programs.precompile(keyOf(Pass::Backdrop, frame, fog));
  }
}

// Whether a fit, or the exponent, picks the engine's mode in this pane.
bool modeFollowsNumbers(const Settings& settings, int pane) {
  return (pane == 1 && settings.variants[0].fit) ||
         (isBuiltIn(paneEngine(settings, pane), settings.project) &&
          uses(settings.fog, UsesExponent));
}

}  // namespace

Renderer::Renderer() {
  glDepthFunc(GL_LEQUAL);
  // GL may dither by default, and the fog must be measurable.
  glDisable(GL_DITHER);
}

void Renderer::uploadTexture(const CubeTextures& textures) {
  if (textures.selected == nullptr ||
      std::exchange(textureVersion_, textures.version) == textures.version) {
    return;
  }
  const Mipmaps& levels = *textures.selected;
  texture_ = gl::createTexture({.unit = SurfaceUnit,
                                .width = levels[0].side,
                                .height = levels[0].side,
                                .levels = static_cast<GLsizei>(levels.size()),
                                .wrap = GL_REPEAT});
  for (std::size_t i = 0; i < levels.size(); ++i) {
    glTexSubImage2D(GL_TEXTURE_2D, static_cast<GLint>(i), 0, 0, levels[i].side, levels[i].side,
                    GL_RGBA, GL_UNSIGNED_BYTE, levels[i].pixels.data());
  }
}

void Renderer::drawPane(const Frame& frame, const Pane& pane, const Target& target) {
  const Area viewport = placeIn(target.area, frame.area, pane.viewport);
  Atmosphere atmosphere = pane.atmosphere;
  Uniforms uniforms = uniformsOf(frame, atmosphere, viewport);
  if (uses(atmosphere.fog, UsesMarch) &&
      (volumeFailed_ || !volume_.draw(painter_, frame, pane.viewport, uniforms))) {
    if (!std::exchange(volumeFailed_, true)) {
      error_ =
          "This browser cannot draw into the textures that volumetric fog needs, so plain height "
          "fog is shown.";
    }
    atmosphere.fog.curve = Curve::Height;
    uniforms = uniformsOf(frame, atmosphere, viewport);
  }
  painter_.setUniforms(uniforms);
  glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer);
  glViewport(viewport.x, viewport.y, viewport.width, viewport.height);
  painter_.setState({.scissor = true});
  const Area window = placeIn(target.area, frame.area, pane.window);
  glScissor(window.x, window.y, window.width, window.height);
  const glm::vec3 clear =
      frame.settings.view == View::Amount ? glm::vec3(1) : atmosphere.background;
  glClearColor(clear.r, clear.g, clear.b, 1);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);

  const ProgramKey surface = keyOf(Pass::Surface, frame, atmosphere.fog);
  const auto drawBatches = [&](bool opaque) {
    for (const Batch& batch : painter_.batches()) {
      if (isOpaque(batch.material) != opaque || isOutOfView(batch, frame)) continue;
      if (isSprite(batch.material) && frame.settings.view == View::Amount) continue;
      if (batch.material == Material::Textured) gl::bind(texture_, SurfaceUnit);
      painter_.drawBatch(batch, surface, stateFor(batch.material));
    }
  };
  drawBatches(true);
  if (needsBackdrop(frame, atmosphere)) {
    painter_.setState({.scissor = true});
    painter_.coverViewport(keyOf(Pass::Backdrop, frame, atmosphere.fog));
  }
  drawBatches(false);
}

bool Renderer::drawDraft(const Frame& frame, float scale) {
  const glm::ivec2 full{frame.area.width, frame.area.height};
  const glm::ivec2 size = glm::ceil(glm::vec2(full) * scale);
  const GLuint framebuffer = picture_.draftFramebuffer(full);
  if (framebuffer == 0) return false;
  painter_.upload(frame, true);
  for (const Pane& pane : frame.panes()) {
    drawPane(frame, pane, {framebuffer, {0, 0, size.x, size.y}});
  }
  return true;
}

void Renderer::drawScene(const Frame& frame, const CubeTextures& textures, int canvasHeight,
                         float scale) {
  uploadTexture(textures);
  if (frame.settings.scene == Scene::Own) {
    // A program's first use holds the page until all that came before it is drawn.
    forEachProgram(frame, [&](const ProgramKey& key) { painter_.programs.finish(key); });
  }
  const Area area = fromBottom(frame.area, canvasHeight);
  if (scale < 1 && drawDraft(frame, scale)) {
    picture_.holdDraft(area, glm::ceil(glm::vec2(area.width, area.height) * scale));
    if (picture_.show(painter_, area)) return;
  }
  picture_.forget();
  painter_.upload(frame, false);
  for (const Pane& pane : frame.panes()) drawPane(frame, pane, {0, area});
}

void Renderer::keepScene(const Frame& frame, int canvasHeight) {
  picture_.keep(fromBottom(frame.area, canvasHeight));
  // The panel rounds differently over an edge's samples than over their average. With the copy
  // under it from the start, no pixel changes when the copy is next shown.
  showKeptScene(frame, canvasHeight);
}

bool Renderer::showKeptScene(const Frame& frame, int canvasHeight) {
  return picture_.show(painter_, fromBottom(frame.area, canvasHeight));
}

void Renderer::drawOverlay(const Overlay& overlay) { overlay_.draw(painter_, overlay); }

void Renderer::precompile(const Frame& frame) {
  Settings settings = frame.settings;
  settings.time = 0;
  if (!settings.ui || std::exchange(precompiled_, settings) == settings) return;
  painter_.programs.precompile({.pass = Pass::Picture});
  // Dragging Near or Far can switch to Smooth, and Density to Exp2.
  for (const Curve curve : {frame.settings.fog.curve, Curve::Smoothstep, Curve::Exp2}) {
    for (const auto& [glow, opacity] : {std::pair{0.0F, 1.0F}, {1.0F, 1.0F}, {1.0F, 0.5F}}) {
      settings.fog.curve = curve;
      settings.fog.glow = glow;
      settings.fog.opacity = opacity;
      settings.fog.start = 0;
      settings.fog.ease = 1;
      for (int pane = 0; pane < paneCount(settings); ++pane) {
        const bool isFit = pane == 1 && settings.variants[0].fit;
        DrawnFog fog = isFit ? frame.panes()[1].atmosphere.fog : paneFog(settings, pane);
        precompileFog(painter_.programs, frame, fog);
        if (!modeFollowsNumbers(settings, pane)) continue;
        for (const Curve mode :
             {Curve::Off, Curve::Linear, Curve::Smoothstep, Curve::Exp, Curve::Exp2}) {
          fog.curve = mode;
          precompileFog(painter_.programs, frame, fog);
        }
      }
    }
  }
}

void Renderer::prepare(const Batch& piece, Frame frame) {
  painter_.uploadAhead(piece);
  if (!piece.mesh) return;
  frame.settings.scene = Scene::Own;
  const DrawnFog fog = paneFog(frame.settings, 0);
  painter_.programs.precompile(keyOf(Pass::Surface, frame, fog).forBatch(piece));
  painter_.programs.precompile(keyOf(Pass::Backdrop, frame, fog));
  precompiled_.reset();
  startWork();
}

bool Renderer::canDrawAtOnce(const Frame& frame) {
  bool ready = true;
  forEachProgram(frame,
                 [&](const ProgramKey& key) { ready = painter_.programs.isReady(key) && ready; });
  return ready;
}

void Renderer::startWork() { glFlush(); }

std::string Renderer::takeError() {
  const std::string log = painter_.programs.takeError();
  if (log.empty()) return std::exchange(error_, {});
  return "A shader did not compile on this graphics driver, so part of the picture is missing: " +
         log;
}

}  // namespace foglab
