#include "app/browser.h"

#include <emscripten/emscripten.h>

// clang-format off
EM_JS(void, adoptPageContext, (), {
  GL.makeContextCurrent(GL.registerContext(Module['page']['gl'], {majorVersion: 2}));
})
EM_JS(void, tellPage, (int request, const char* text), {
  Module['page']['tell'](request, UTF8ToString(text));
})
EM_JS(int, pageRendersInSoftware, (), { return Module['page']['rendersInSoftware'](); })
EM_JS(void, copyHeldBytes, (void* destination), {
  HEAPU8.set(Module['page']['held'].shift(), destination);
})
EM_JS(unsigned, runPageImport, (const void* request, unsigned size), {
  Module['reply'] = Module['page']['runImport'](HEAPU8.slice(request, request + size));
  return Module['reply'].length;
})
EM_JS(void, copyImportReply, (void* destination), { HEAPU8.set(Module['reply'], destination); })
EM_JS(void, addPageFont, (const char* file, int length, int weight), {
  Module['page']['addFont'](HEAPU8.slice(file, file + length), weight);
})
// clang-format on

namespace foglab::browser {

void adoptContext() { adoptPageContext(); }

bool rendersInSoftware() { return pageRendersInSoftware() != 0; }

void tell(Request request, const char* text) { tellPage(static_cast<int>(request), text); }

void lendFont(std::string_view file, int weight) {
  addPageFont(file.data(), static_cast<int>(file.size()), weight);
}

void takeBytes(void* destination) { copyHeldBytes(destination); }

std::string runImport(const void* request, std::size_t size) {
  std::string reply(runPageImport(request, size), '\0');
  copyImportReply(reply.data());
  return reply;
}

}  // namespace foglab::browser
