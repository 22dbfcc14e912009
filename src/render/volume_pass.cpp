#include "render/volume_pass.h"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include "world/noise.h"

namespace foglab {
namespace {

constexpr int kShadowSide = 2048;

struct Fineness {
  Quality id;
  int steps;
  int shrink;  // of the resolution
};
constexpr auto kFineness = std::to_array<Fineness>(
    {{Quality::Low, 16, 4}, {Quality::Medium, 32, 3}, {Quality::High, 64, 2}});
static_assert(followsEnum(kFineness));

void drawDepth(Painter& painter, const gl::RenderTarget& target, glm::ivec2 size, bool forShadows) {
  const gl::State state{.cullFaces = !forShadows, .polygonOffset = forShadows};
  painter.setState(state);
  gl::drawInto(target, size.x, size.y);
  glClear(GL_DEPTH_BUFFER_BIT);
  for (const Batch& batch : painter.batches()) {
    if (isOpaque(batch.material) || (!forShadows && batch.material == Material::Water)) {
      painter.drawBatch(batch, {.pass = Pass::Depth}, state);
    }
  }
}

gl::Texture createPatches() {
  gl::Texture texture = gl::createTexture({.unit = PatchesUnit,
                                           .format = GL_R8,
                                           .width = kPatchSide,
                                           .height = kPatchSide,
                                           .depth = kPatchSide,
                                           .wrap = GL_REPEAT});
  glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, kPatchSide, kPatchSide, kPatchSide, GL_RED,
                  GL_UNSIGNED_BYTE, patchTexels().data());
  return texture;
}

}  // namespace

bool VolumePass::prepare(int width, int height) {
  if (!patches_) {
    patches_ = createPatches();
    shadowMap_ = gl::createRenderTarget({.unit = ShadowUnit,
                                         .format = GL_DEPTH_COMPONENT16,
                                         .width = kShadowSide,
                                         .height = kShadowSide,
                                         .comparesDepth = true},
                                        GL_DEPTH_ATTACHMENT);
  }
  if (march_.width != width || march_.height != height) {
    gl::TextureOptions options{
        .unit = VolumeUnit, .width = width, .height = height, .filter = GL_NEAREST};
    march_ = gl::createRenderTarget(options, GL_COLOR_ATTACHMENT0);
    halfBlurred_ = gl::createRenderTarget(options, GL_COLOR_ATTACHMENT0);
    options.unit = SceneDepthUnit;
    options.format = GL_DEPTH_COMPONENT24;
    depth_ = gl::createRenderTarget(options, GL_DEPTH_ATTACHMENT);
  }
  return shadowMap_.texture && march_.texture && halfBlurred_.texture && depth_.texture;
}

void VolumePass::drawShadows(Painter& painter, const Frame& frame, Uniforms uniforms, int side) {
  const Settings& settings = frame.settings;
  bool castersMove = false;
  for (const Batch& batch : frame.batches()) castersMove |= batch.spins || batch.chunked;
  const ShadowInputs inputs{frame.light.toSun, frame.shadowBounds,
                            settings.scene,    frame.geometry->newestMesh,
                            settings.count,    castersMove ? settings.time : 0};
  if (shadowInputs_ == inputs && shadowSide_ >= side) return;
  shadowInputs_ = inputs;
  shadowSide_ = side;

  uniforms.viewFromWorld = glm::lookAt(glm::vec3(0), -inputs.toSun, glm::vec3(0, 1, 0));
  Bounds seen;
  for (unsigned corner = 0; corner < 8; ++corner) {
    seen.include(uniforms.viewFromWorld * glm::vec4(inputs.bounds.corner(corner), 1));
  }
  // The near plane stands well back, for casters between the bounds and the sun.
  uniforms.clipFromView = glm::ortho(seen.min.x, seen.max.x, seen.min.y, seen.max.y,
                                     seen.min.z - 2 * seen.max.z, -seen.min.z);
  const glm::vec3 half{glm::vec2(0.5F * static_cast<float>(side) / kShadowSide), 0.5F};
  const glm::mat4 toTexture = glm::scale(glm::translate(glm::mat4(1), half), half);
  shadowFromWorld_ = toTexture * uniforms.clipFromView * uniforms.viewFromWorld;

  painter.setUniforms(uniforms);
  glPolygonOffset(2, 4);
  drawDepth(painter, shadowMap_, glm::ivec2(side), true);
}

bool VolumePass::draw(Painter& painter, const Frame& frame, Area viewport, Uniforms& uniforms) {
  const auto [quality, steps, shrink] = kFineness[static_cast<std::size_t>(frame.settings.quality)];
  const glm::ivec2 room = (glm::ivec2(viewport.width, viewport.height) + shrink - 1) / shrink;
  const glm::ivec2 size =
      (glm::ivec2(uniforms.viewport.z, uniforms.viewport.w) + shrink - 1) / shrink;
  if (!prepare(room.x, room.y)) return false;
  const bool isDraft = size != room;

  if (uniforms.hasShadows != 0) {
    drawShadows(painter, frame, uniforms, isDraft ? kShadowSide / 4 : kShadowSide);
  }
  uniforms.shadowFromWorld = shadowFromWorld_;
  uniforms.marchSteps = isDraft ? kFineness[0].steps : steps;
  uniforms.marchSize = {size, 0, 0};
  painter.setUniforms(uniforms);
  drawDepth(painter, depth_, size, false);

  gl::bind(depth_.texture, SceneDepthUnit);
  gl::bind(patches_, PatchesUnit, GL_TEXTURE_3D);
  gl::bind(shadowMap_.texture, ShadowUnit);
  const auto run = [&](Pass pass, const gl::RenderTarget& target) {
    gl::drawInto(target, size.x, size.y);
    painter.coverViewport({.pass = pass, .volumetric = true});
    gl::bind(target.texture, VolumeUnit);
  };
  run(Pass::March, march_);
  run(Pass::BlurAcross, halfBlurred_);
  run(Pass::BlurDown, march_);
  return true;
}

}  // namespace foglab
