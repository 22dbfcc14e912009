#pragma once

#include <string>

#include "export/export.h"

namespace foglab {

// Collects sentences, in which * stands for a name.
struct Notes {
  const char* subject;
  std::vector<std::string> points;

  void add(const char* sentence, const char* name = nullptr);
  void addAll(const TargetInfo& target);
};

// Says what any export loses by working per pixel and without a march.
void explainSampling(Notes& notes, const DrawnFog& wanted, const DrawnFog& drawn);

// Says that far things will stand out from an unfogged sky, if they will, and the way out.
void explainCutOuts(Notes& notes, const ExportSubject& subject, const DrawnFog& drawn,
                    bool takesSkyColour);

// Why an engine's own fog cannot be this one, the weightiest reason first.
std::vector<std::string> fitReasons(const EngineInfo& engine, const DrawnFog& wanted,
                                    const DrawnFog& drawn);

// Why an engine's fog differs from the picture, where to go instead, and what its code assumes.
std::vector<std::string> engineNotes(const TargetInfo& target, const ExportSubject& subject,
                                     const Export& result);

// How an export will look beside the picture: the largest difference, in at most 45 characters.
const char* verdictOn(CodeKind kind, const ExportSubject& subject, const Export& result);

}  // namespace foglab
