#pragma once

// The heap's figures, for foglab.stats().

#include <cstddef>

namespace foglab::heap {

// malloc, counted. `new` comes through here too.
void* allocate(std::size_t bytes);

// An allocation that fails ends the program, so ask first for what the visitor brings.
bool hasRoomFor(std::size_t bytes);

unsigned allocations();
std::size_t bytesInUse();
std::size_t size();

}  // namespace foglab::heap
