#pragma once

#include <GLES3/gl3.h>

#include <utility>

namespace foglab::gl {

// Owns one GL object. It is empty by default, after a move, and if creation failed.
template <void (*release)(GLuint)>
class Handle {
 public:
  Handle() = default;
  explicit Handle(GLuint name) : name_(name) {}
  Handle(const Handle&) = delete;
  Handle& operator=(const Handle&) = delete;
  Handle(Handle&& other) noexcept : name_(std::exchange(other.name_, 0)) {}
  Handle& operator=(Handle&& other) noexcept {
    const Handle old(std::exchange(name_, std::exchange(other.name_, 0)));
    return *this;
  }
  ~Handle() {
    if (name_ != 0) release(name_);
  }

  [[nodiscard]] GLuint name() const { return name_; }
  explicit operator bool() const { return name_ != 0; }

 private:
  GLuint name_ = 0;
};

}  // namespace foglab::gl
