#pragma once

// Why imported fog may look wrong in the project that it came from.

#include <string>
#include <vector>

#include "import/import.h"
#include "settings/visit.h"

namespace foglab {

// The weightiest first.
enum class Fault : std::uint8_t {
  LeftOff,
  Reversed,
  Opaque,
  Absent,
  FarPlane,
  Background,
  NotSwitchedOnHere,
  Count,
};

struct Diagnosis {
  Fault fault;
  std::string line;
  const char* cure;    // as a button says it
  const char* lesson;  // by its name in links
};

// For ImportNotes::faults, just after the import.
unsigned findFaults(const Place& place, const ImportedFog& found);

// At most two of the faults that the fog came with, and still has.
std::vector<Diagnosis> diagnose(const Place& place);

Settings cured(const Place& place, Fault fault);

}  // namespace foglab
