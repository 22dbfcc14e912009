#pragma once

#include "render/overlay_pass.h"
#include "render/picture_pass.h"
#include "render/volume_pass.h"
#include "world/textures.h"

namespace foglab {

// Owns every GPU object, and makes each on first use. After a lost context, drop it and make
// another.
class Renderer {
 public:
  Renderer();

  // With a scale below 1 it draws a draft, and stretches that over the scene's area.
  void drawScene(const Frame& frame, const CubeTextures& textures, int canvasHeight, float scale);

  // Draws one without showing it. A driver finishes its programs anew for a target without
  // antialiasing, so doing this beforehand spares the first move of a drag. False if it cannot.
  bool drawDraft(const Frame& frame, float scale);

  // Keeps the scene that was just drawn in full. A draft is always kept.
  void keepScene(const Frame& frame, int canvasHeight);

  // Puts the last scene back on the canvas. False if it was not kept, or had another area.
  bool showKeptScene(const Frame& frame, int canvasHeight);

  void drawOverlay(const Overlay& overlay);

  // Starts on the programs that a drag could call for next, so that none waits for a compiler.
  // Call it once the first frame is on screen; it makes no GL call while nothing new is wanted.
  void precompile(const Frame& frame);

  // Uploads a piece of a level that is on its way, and starts on the programs that it is likely to
  // need, so that the level's first frame has little left to do.
  void prepare(const Batch& piece, Frame frame);

  // Starts on the frame's own programs, and tells whether all are done. It needs
  // KHR_parallel_shader_compile.
  bool canDrawAtOnce(const Frame& frame);

  [[nodiscard]] int programsUsed() const { return painter_.programs.usedTotal(); }

  // Sets the GPU to work on what has been drawn so far, without waiting for it.
  static void startWork();

  // What could not be drawn and why, once.
  std::string takeError();

 private:
  // Where the scene's area goes.
  struct Target {
    GLuint framebuffer;
    Area area;  // from the bottom left
  };
  void uploadTexture(const CubeTextures& textures);
  void drawPane(const Frame& frame, const Pane& pane, const Target& target);

  Painter painter_;
  VolumePass volume_;
  PicturePass picture_;
  OverlayPass overlay_;
  gl::Texture texture_;
  int textureVersion_ = -1;
  std::optional<Settings> precompiled_;
  bool volumeFailed_ = false;
  std::string error_;
};

}  // namespace foglab
