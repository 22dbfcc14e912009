#pragma once

#include "settings/keys.h"
#include "settings/settings.h"

namespace foglab {

// A link named this key. If the curve does not read it and another key, as yet unset, would do
// what was meant, a sentence that names that key; otherwise null.
const char* hintFor(Key named, const Settings& settings);

}  // namespace foglab
