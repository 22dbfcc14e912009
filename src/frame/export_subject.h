#pragma once

#include <optional>

#include "export/export.h"
#include "frame/frame.h"

namespace foglab {

// The first pane's picture, over the whole of its animation, so that time alone never changes it.
ExportSubject exportSubject(const Frame& frame);

struct ExportCache {
  std::optional<ExportSubject> subject;
  ExportTarget target{};
  Export result;
  int fits = 0;  // how many have been run
};

// Runs a fit only when its inputs have changed.
const Export& cachedExport(ExportCache& cache, ExportTarget target, const Frame& frame);

}  // namespace foglab
