#pragma once

// Reads the fog that one of our exports draws, from the functions that it calls.

#include "import/import.h"
#include "import/own_settings.h"

namespace foglab {

struct OwnExport {
  const char* mark;  // code that only it has, as OwnText writes it
  const char* label;
  CodeKind kind;
  const char* engine = "none";  // whose drop-in it is
  OwnBlock block = OwnBlock::Constants;
  const char* fillsBackground = nullptr;  // code that it has only where there is no sky
  bool needsPost = false;
};

// Null if the function at the text's anchor is not ours.
const OwnExport* ownExportIn(const OwnText& text);

Import readOwnFog(const OwnText& text, const OwnExport& own, Project project);

}  // namespace foglab
