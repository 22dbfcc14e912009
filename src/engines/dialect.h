#pragma once

#include "engines/engines.h"
#include "engines/export.h"

namespace foglab {

// How to say fog to one target. In code, @name@ stands for a value that code.cpp fills in.
struct Dialect {
  const char* subject;  // the target as the subject of a sentence

  // For targets that run the lab's own shader code: all of the code.
  std::string (*shaderCode)(const ExportSubject&) = nullptr;
  bool hasVertexStage = false;

  // For an engine's built-in fog: the code of a mode, and then `backgroundCode`.
  const char* rangeCode = nullptr;
  const char* densityCode = nullptr;
  const char* offCode = nullptr;
  const char* backgroundCode = nullptr;
  const EngineInfo* engine = nullptr;  // if engines() has none under the target's name
  float leastRange = 0;                // from near to far, if the engine enforces one
  ExportTarget exactTarget = ExportTarget::Glsl;

  const char* notes = "";  // what the code assumes
};

// Null for targets that run the lab's own shader code.
const EngineInfo* engineOf(const ExportTargetInfo& target);

}  // namespace foglab
