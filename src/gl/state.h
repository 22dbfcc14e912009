#pragma once

namespace foglab::gl {

// Neither blend changes the canvas's alpha.
enum class Blend : unsigned char { None, Alpha, Premultiplied };

// The switches that a draw or a clear depends on. The defaults suit an opaque surface.
struct State {
  bool depthTest = true;
  bool depthWrite = true;
  bool cullFaces = true;
  bool scissor = false;
  bool polygonOffset = false;
  Blend blend = Blend::None;
};

// That of a new context.
constexpr State kFirstState{.depthTest = false, .cullFaces = false};

// Makes only the calls that differ.
void changeState(const State& from, const State& to);

}  // namespace foglab::gl
