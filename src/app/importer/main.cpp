// The exports of the module that reads fog from text. web/import/importer.js calls them.
#include <emscripten/emscripten.h>

#include "import/exchange.h"
#include "settings/link.h"

// Imported from JavaScript, where the text stays.
extern "C" void fetchText(std::uint32_t at, std::uint32_t count, char* into);

namespace foglab {
namespace {

ImportRequest request;
std::string reply;

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE void* requestBytes() { return &request; }

// Gives the reply's size.
EMSCRIPTEN_KEEPALIVE std::size_t readText(std::uint32_t size) {
  const Source source{.size = size, .fetch = fetchText};
  reply = writeReply(importFog(source, request.engine, request.project),
                     source.slice(0, 4 * kLongestLink));
  return reply.size();
}

EMSCRIPTEN_KEEPALIVE const char* replyBytes() { return reply.data(); }
}

}  // namespace foglab
