#include "import/own_code.h"

namespace foglab {

Import importOwnCode(const Source& /*source*/, Project /*project*/) { return {}; }

}  // namespace foglab
