#include "app/heap.h"

#include <emscripten/emmalloc.h>
#include <emscripten/heap.h>

#include <cstdlib>

namespace foglab::heap {
namespace {

unsigned allocationCount = 0;

}  // namespace

void* allocate(std::size_t bytes) {
  ++allocationCount;
  void* memory = std::malloc(bytes);
  if (memory == nullptr) std::abort();
  return memory;
}

bool hasRoomFor(std::size_t bytes) {
  constexpr std::size_t kForTheRest = std::size_t{1} << 20;
  void* volatile memory = std::malloc(bytes + kForTheRest);
  const bool found = memory != nullptr;
  std::free(memory);
  return found;
}

unsigned allocations() { return allocationCount; }
std::size_t bytesInUse() { return emmalloc_dynamic_heap_size() - emmalloc_free_dynamic_memory(); }
std::size_t size() { return emscripten_get_heap_size(); }

}  // namespace foglab::heap

void* operator new(std::size_t bytes) { return foglab::heap::allocate(bytes); }
void operator delete(void* memory) noexcept { std::free(memory); }
