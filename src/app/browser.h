#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "ui/requests.h"

// Marks a function that the page's script calls. web/page/types.d.ts lists them.
#define FOGLAB_EXPORT extern "C" [[gnu::used]]

namespace foglab::browser {

// Takes over the WebGL2 context that the page has made on its canvas.
void adoptContext();

bool rendersInSoftware();

// Hands an event to web/page/requests.js.
void tell(Request request, const char* text);

// Lets the page's HTML use a font that the module already holds.
void lendFont(std::string_view file, int weight);

// Copies in the next of the arrays that the page is holding out.
void takeBytes(void* destination);

// Has the import's own module read the text that the page holds: see import/exchange.h.
std::string runImport(const void* request, std::size_t size);

}  // namespace foglab::browser
