#pragma once

#include "import/exchange.h"
#include "settings/import_edit.h"

namespace foglab {

// As the page's two modules do it between them.
inline Messages importText(Editor& editor, const Source& source) {
  const Settings& settings = editor.settings();
  const std::string bytes = writeReply(importFog(source, settings.engine, settings.project),
                                       source.slice(0, 4 * kLongestLink));
  std::string_view start = bytes;
  Import result = readReply(start);
  return applyImport(editor, std::move(result), start);
}

}  // namespace foglab
