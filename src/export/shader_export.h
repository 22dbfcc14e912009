#pragma once

#include "export/export.h"

namespace foglab {

// The exports that carry the lab's own fog with them, in place of an engine's.
Export exportShader(const TargetInfo& target, const ExportSubject& subject);

}  // namespace foglab
