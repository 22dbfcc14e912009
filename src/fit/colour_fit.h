#pragma once

#include "fit/subject.h"

namespace foglab {

// Gives `drawn` the colour, and any glow that it can have, that show most like the subject's fog
// from every side. No channel is above `brightest`, a stored value.
void fitFogColour(Atmosphere& drawn, const ExportSubject& subject, float brightest);

// The stored value that shows closest to a colour under this fog's tone mapping.
glm::vec3 colourShowingAs(const DrawnFog& fog, glm::vec3 onScreen, float brightest);

// In the channel that differs most.
int levelsApart(glm::vec3 a, glm::vec3 b);

}  // namespace foglab
