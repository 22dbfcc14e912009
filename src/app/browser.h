#pragma once

#include <cstdint>

// Marks a function that the page's script calls. web/page/module.js lists them.
#define FOGLAB_EXPORT extern "C" [[gnu::used]]

namespace foglab::browser {

// Takes over the WebGL2 context that the page has made on its canvas.
bool adoptContext();

bool rendersInSoftware();

// Hands an event to web/page/requests.js.
void tell(const char* action, const char* text);

// Copies in the pixels of the image that the page is holding out.
void takeImagePixels(std::uint8_t* destination);

}  // namespace foglab::browser
