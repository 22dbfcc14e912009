#pragma once

#include "engines/engines.h"
#include "fit/subject.h"

namespace foglab {

// A fit leaves out what a packed buffer loses, so that it does not nudge a colour to make up for
// it.
void setPacked(Atmosphere& atmosphere, bool packed);

// The engine's fog that comes closest. If `brightest` is 1, its colour has eight bits.
Atmosphere fitAtmosphere(Engine id, const ExportSubject& subject, float brightest);

// The numbers to give this engine for the closest picture. Previewed as that engine, and with no
// light on the fog, they export exactly.
Fog inEngineTerms(Engine engine, const ExportSubject& subject);

}  // namespace foglab
