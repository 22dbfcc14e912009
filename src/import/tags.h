#pragma once

// The attributes of a tag in HTML, JSX, Svelte or Vue.

#include "import/value.h"

namespace foglab {

// Those after this token, as an object. One without a value is true; a spread has no key.
Value readAttributes(const Source& source, const Token& tag);

// A string such as "type: linear; color: #aaa", as an object of strings.
Value styleAsObject(const Value& style);

}  // namespace foglab
