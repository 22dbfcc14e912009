#include "render/painter.h"

#include <bit>

#include "scenes/field.h"

namespace foglab {
namespace {

constexpr auto kVertexAttributes = std::to_array<gl::Attribute>({
    {0, 3, offsetof(Vertex, position)},
    {1, 3, offsetof(Vertex, normal)},
    {2, 2, offsetof(Vertex, uv)},
    {3, 4, offsetof(Vertex, colour)},
});
constexpr auto kInstanceAttributes = std::to_array<gl::Attribute>({
    {4, 1, offsetof(Instance, shade)},
    {5, 3, 0},
    {6, 3, sizeof(glm::vec3)},
    {7, 3, 2 * sizeof(glm::vec3)},
    {8, 3, 3 * sizeof(glm::vec3)},
});

SharedMesh drawnMesh(const Batch& batch) { return batch.chunked ? chunkMesh() : batch.mesh; }

}  // namespace

void Painter::bindMesh(const SharedMesh& mesh) {
  Copy& buffers = copies_[mesh->id];
  if (!buffers.vertices) {
    buffers = {mesh, gl::createBuffer(GL_ARRAY_BUFFER), gl::createBuffer(GL_ELEMENT_ARRAY_BUFFER)};
    gl::fill(buffers.vertices, GL_ARRAY_BUFFER, std::as_bytes(std::span(mesh->vertices)),
             GL_STATIC_DRAW);
    gl::fill(buffers.indices, GL_ELEMENT_ARRAY_BUFFER, std::as_bytes(std::span(mesh->indices)),
             GL_STATIC_DRAW);
  }
  glBindBuffer(GL_ARRAY_BUFFER, buffers.vertices.name());
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers.indices.name());
}

void Painter::bindMap(const std::shared_ptr<const ColourMap>& map) {
  Copy& copy = copies_[map->id];
  if (copy.texture) {
    gl::bind(copy.texture, SurfaceUnit);
    return;
  }
  constexpr std::array<GLint, 3> kWraps{GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT};
  const glm::ivec2 size = map->size;
  copy.source = map;
  copy.texture = gl::createTexture(
      {.unit = SurfaceUnit,
       .format = GL_SRGB8_ALPHA8,
       .width = size.x,
       .height = size.y,
       .levels = static_cast<GLsizei>(std::bit_width(static_cast<unsigned>(size.x | size.y))),
       .filter = map->nearest ? GL_NEAREST : GL_LINEAR,
       .wrap = kWraps[static_cast<std::size_t>(map->wrap[0])]});
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, kWraps[static_cast<std::size_t>(map->wrap[1])]);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE,
                  map->pixels.data());
  glGenerateMipmap(GL_TEXTURE_2D);
}

void Painter::uploadAhead(const Batch& batch) {
  glBindVertexArray(0);  // or the last one drawn would take the indices
  if (batch.mesh) bindMesh(batch.mesh);
  if (batch.map) bindMap(batch.map);
}

Painter::Slot Painter::createSlot(const SharedMesh& mesh) {
  Slot slot{.array = gl::createVertexArray(), .meshId = mesh->id};
  bindMesh(mesh);
  gl::setAttributes(kVertexAttributes, sizeof(Vertex));
  slot.instances = gl::createBuffer(GL_ARRAY_BUFFER);
  gl::setAttributes(kInstanceAttributes, sizeof(Instance), 1);
  return slot;
}

void Painter::upload(const Frame& frame, bool isDraft) {
  const Geometry& geometry = *frame.geometry;
  const auto isGone = [](const auto& entry) { return entry.second.source.expired(); };
  // GL keeps a deleted buffer for as long as a vertex array points to it.
  if (std::erase_if(copies_, isGone) > 0) slots_.clear();
  slots_.resize(geometry.openSlot);

  batches_ = isDraft && !geometry.draftBatches.empty() ? geometry.draftBatches : geometry.batches;
  for (const Batch& batch : batches_) {
    Slot& slot = slots_[batch.slot];
    const SharedMesh mesh = drawnMesh(batch);
    if (slot.meshId != mesh->id) slot = createSlot(mesh);
    if (batch.fixed && slot.fixedScale == geometry.scale) continue;
    slot.fixedScale = batch.fixed ? geometry.scale : 0;
    gl::fill(slot.instances, GL_ARRAY_BUFFER, std::as_bytes(batch.instances),
             batch.fixed ? GL_STATIC_DRAW : GL_DYNAMIC_DRAW);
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

void Painter::drawBatch(const Batch& batch, const ProgramKey& key, gl::State state) {
  if (programs.use(key.forBatch(batch)) == 0 || batch.copies == 0) return;
  if (batch.doubleSided) state.cullFaces = false;
  setState(state);
  if (batch.map) bindMap(batch.map);
  glBindVertexArray(slots_[batch.slot].array.name());
  glDrawElementsInstanced(GL_TRIANGLES, static_cast<GLsizei>(drawnMesh(batch)->indices.size()),
                          GL_UNSIGNED_INT, nullptr, static_cast<GLsizei>(batch.instances.size()));
}

void Painter::coverViewport(const ProgramKey& key) {
  if (programs.use(key) == 0) return;
  glBindVertexArray(0);
  glDrawArrays(GL_TRIANGLES, 0, 3);
}

}  // namespace foglab
