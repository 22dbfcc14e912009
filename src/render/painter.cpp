#include "render/painter.h"

#include "scenes/field.h"

namespace foglab {
namespace {

constexpr auto kVertexAttributes = std::to_array<gl::Attribute>({
    {0, 3, offsetof(Vertex, position)},
    {1, 3, offsetof(Vertex, normal)},
    {2, 2, offsetof(Vertex, uv)},
    {3, 3, offsetof(Vertex, colour)},
});
constexpr auto kInstanceAttributes = std::to_array<gl::Attribute>({
    {4, 1, offsetof(Instance, shade)},
    {5, 3, 0},
    {6, 3, sizeof(glm::vec3)},
    {7, 3, 2 * sizeof(glm::vec3)},
    {8, 3, 3 * sizeof(glm::vec3)},
});

}  // namespace

Painter::Buffers Painter::createBuffers(const Batch& batch) {
  Buffers buffers{.array = gl::createVertexArray(), .edition = batch.edition};
  buffers.indices = gl::createBuffer(GL_ELEMENT_ARRAY_BUFFER);
  gl::fill(buffers.indices, GL_ELEMENT_ARRAY_BUFFER, std::as_bytes(std::span(batch.mesh->indices)),
           GL_STATIC_DRAW);
  buffers.vertices = gl::createBuffer(GL_ARRAY_BUFFER);
  gl::fill(buffers.vertices, GL_ARRAY_BUFFER, std::as_bytes(std::span(batch.mesh->vertices)),
           GL_STATIC_DRAW);
  gl::setAttributes(kVertexAttributes, sizeof(Vertex));
  buffers.instances = gl::createBuffer(GL_ARRAY_BUFFER);
  gl::setAttributes(kInstanceAttributes, sizeof(Instance),
                    batch.shape == Shape::Chunk ? kChunkCubes : 1);
  return buffers;
}

void Painter::upload(const Frame& frame, bool isDraft) {
  const std::span<const Batch> cheaper = frame.geometry->draftBatches;
  batches_ = isDraft && !cheaper.empty() ? cheaper : frame.batches();
  for (const Batch& batch : batches_) {
    Buffers& buffers = buffers_[static_cast<std::size_t>(batch.shape)];
    if (buffers.edition != batch.edition) buffers = createBuffers(batch);
    const float scale = frame.geometry->scale;
    if (std::exchange(buffers.scale, scale) != scale || !batch.fixed) {
      gl::fill(buffers.instances, GL_ARRAY_BUFFER, std::as_bytes(batch.instances),
               batch.fixed ? GL_STATIC_DRAW : GL_DYNAMIC_DRAW);
    }
  }
}

void Painter::setUniforms(const Uniforms& uniforms) {
  if (!uniforms_) {
    uniforms_ = gl::createBuffer(GL_UNIFORM_BUFFER);
    glBufferData(GL_UNIFORM_BUFFER, sizeof uniforms, nullptr, GL_DYNAMIC_DRAW);
  }
  glBindBufferBase(GL_UNIFORM_BUFFER, 0, uniforms_.name());
  glBufferSubData(GL_UNIFORM_BUFFER, 0, sizeof uniforms, &uniforms);
}

void Painter::drawBatch(const Batch& batch, const ProgramKey& key) {
  if (programs.use(key.forBatch(batch)) == 0 || batch.copies == 0) return;
  glBindVertexArray(buffers_[static_cast<std::size_t>(batch.shape)].array.name());
  glDrawElementsInstanced(GL_TRIANGLES, static_cast<GLsizei>(batch.mesh->indices.size()),
                          GL_UNSIGNED_INT, nullptr, batch.copies);
}

void Painter::coverViewport(const ProgramKey& key) {
  if (programs.use(key) == 0) return;
  glBindVertexArray(0);
  glDrawArrays(GL_TRIANGLES, 0, 3);
}

}  // namespace foglab
