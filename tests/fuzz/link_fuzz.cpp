#include <cstdint>

#include "../unit/link_invariants.h"
#include "require.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace foglab;
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  // The second pass starts from settings other than the defaults.
  Settings settings;
  for (const Unnamed unnamed : {Unnamed::Reset, Unnamed::Keep}) {
    const std::string fault = faultAfterLink(settings, text, unnamed);
    require(fault.empty(), fault);
  }
  return 0;
}
