#pragma once

#include <string>
#include <vector>

#include "frame/frame.h"
#include "gl/program.h"

namespace foglab {

// Each sampler always reads the same texture unit.
enum TextureUnit : GLuint {
  SurfaceUnit,
  VolumeUnit,
  SceneDepthUnit,
  PatchesUnit,
  ShadowUnit,
  GlyphsUnit,
  PictureUnit,
  Count,
};

enum class Pass : std::uint8_t {
  Surface,
  Depth,
  Backdrop,
  March,
  BlurAcross,
  BlurDown,
  Overlay,
  Picture,
  Count
};

// What is fixed when a program is compiled, because a branch in every pixel is dear. Numbers are
// uniforms, and so is the metric, whose toggle must be instant.
struct ProgramKey {
  Pass pass = Pass::Surface;
  Material material = Material::Painted;
  Shading shading = Shading::Unlit;
  Curve curve = Curve::Off;
  Mix mix = Mix::Srgb;
  Quirks quirks;
  Tone tone;  // but for its exposure and white
  SkyBlend skyBlend = SkyBlend::Lab;
  bool showsAmount = false;
  bool coarse = false;
  bool dithers = false;
  bool glows = false;
  bool shaped = false;
  bool fromSky = false;
  bool fogsByBlend = false;  // a sprite
  bool chunked = false;
  bool mapped = false;  // it has a texture
  bool perVertex = false;
  bool volumetric = false;
  bool layered = false;
  bool outdoors = false;

  [[nodiscard]] ProgramKey forBatch(const Batch& batch) const {
    ProgramKey key = *this;
    if (pass == Pass::Surface || batch.material == Material::Masked) {
      key.material = batch.material;
      key.mapped = batch.material == Material::Textured || batch.map;
    }
    key.fogsByBlend = fogsByBlend && isSprite(batch.material);
    if (pass == Pass::Surface) key.shading = batch.shading;
    key.chunked = batch.chunked;
    return key;
  }
  bool operator==(const ProgramKey&) const = default;
};

// Compiles each program once, and keeps it.
class Programs {
 public:
  // Makes the program current and returns its name: 0 if it does not compile.
  GLuint use(const ProgramKey& key);

  // Waits for it, as its first use() would.
  void finish(const ProgramKey& key) {
    if (!entryFor(key).finished) use(key);
  }

  // Starts to compile it, unless that was done before. Neither waits nor binds.
  void precompile(const ProgramKey& key) { entryFor(key); }

  // The same, and whether use() would not have to wait. It needs KHR_parallel_shader_compile.
  bool isReady(const ProgramKey& key);

  // How many have been used. A frame that adds one is slow for that reason.
  [[nodiscard]] int usedTotal() const { return usedTotal_; }

  // Why a program did not compile, once.
  std::string takeError() { return std::exchange(error_, {}); }

 private:
  struct Entry {
    ProgramKey key;
    gl::Program program;
    bool finished = false;
  };
  Entry& entryFor(const ProgramKey& key);

  std::vector<Entry> entries_;
  int usedTotal_ = 0;
  std::string error_;
};

}  // namespace foglab
