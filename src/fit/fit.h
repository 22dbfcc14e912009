#pragma once

#include "engines/engines.h"
#include "fit/subject.h"

namespace foglab {

// The engine's mode and numbers whose largest difference from the subject's picture is least.
// `drawn` has the engine's formula, its colour, and the numbers to keep if they do as well.
// Noise and per-vertex steps are left out: they would drown what a fit can improve.
DrawnFog fitFog(const EngineInfo& engine, ExportSubject subject, const Atmosphere& drawn);

// Gives `drawn` the colour, and any glow that it can have, that show most like the subject's fog
// from every side.
void fitFogColour(Atmosphere& drawn, const ExportSubject& subject);

// The colour up to white that shows closest to a colour under this fog's tone mapping.
glm::vec3 colourShowingAs(const DrawnFog& fog, glm::vec3 onScreen);

// In the channel that differs most.
int levelsApart(glm::vec3 a, glm::vec3 b);

// A fit leaves out what a packed buffer loses, so that it does not nudge a colour to make up for
// it.
void setPacked(Atmosphere& atmosphere, bool packed);

// The engine's fog that comes closest. Its colour has eight bits.
Atmosphere fitAtmosphere(Engine id, const ExportSubject& subject);

// The numbers to give this engine for the closest picture. Previewed as that engine, and with no
// light on the fog, they export exactly.
Fog inEngineTerms(Engine engine, const ExportSubject& subject);

}  // namespace foglab
