#include "fit/fit.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/vec4.hpp>
#include <utility>

#include "fit/envelope.h"

namespace foglab {
namespace {

// The colour that the fog should show at one angle to the sun.
struct Goal {
  float facing;
  glm::vec3 onScreen;
};

// Searches among colours up to white, and the glow.
void approach(Atmosphere& drawn, std::span<const Goal> goals) {
  // Fourth powers are smooth, and still ruled by the worst channel. But added light cannot darken
  // a channel, and to be ruled by that one would leave hardly any glow.
  const bool scatters = drawn.fog.quirks.addedSun > 0 && goals.size() > 1;
  const auto missAt = [&](glm::vec4 point) {
    drawn.colour = point;
    drawn.fog.glow = point.w;
    double miss = 0;
    for (const Goal& goal : goals) {
      const glm::vec3 gap =
          colourOnScreen(drawn.fog, fogColourFacing(drawn, goal.facing)) - goal.onScreen;
      for (int i = 0; i < 3; ++i) {
        const double squared = (255.0 * gap[i]) * (255.0 * gap[i]);
        miss += scatters ? squared : squared * squared;
      }
    }
    return miss;
  };
  const int axes = scatters ? 4 : 3;
  glm::vec4 best(goals[0].onScreen, 0);
  double least = missAt(best);
  for (float step = 1.0F / 8; step > 1.0F / 2000 && least > 1e-4;) {
    const double before = least;
    for (int move = 0; move < 2 * axes; ++move) {
      glm::vec4 point = best;
      point[move / 2] = std::clamp(point[move / 2] + (move % 2 == 0 ? step : -step), 0.0F, 1.0F);
      if (const double miss = missAt(point); miss < least) {
        least = miss;
        best = point;
      }
    }
    if (least > before * 0.999) step /= 2;
  }
  missAt(best);
}

}  // namespace

void fitFogColour(Atmosphere& drawn, const ExportSubject& subject) {
  const Atmosphere& wanted = subject.atmosphere;
  std::vector<Goal> goals{{0, colourOnScreen(wanted.fog, wanted.colour)}};
  if (wanted.fog.glow > 0 && wanted.fog.from == FogFrom::Colour) {
    goals.clear();
    for (const float facing : facingsInView(subject, drawn.fog.quirks.addedSun > 0)) {
      goals.push_back({facing, colourOnScreen(wanted.fog, fogColourFacing(wanted, facing))});
    }
  }
  const FogFrom from = std::exchange(drawn.fog.from, FogFrom::Colour);
  approach(drawn, goals);
  drawn.fog.from = from;
}

glm::vec3 colourShowingAs(const DrawnFog& fog, glm::vec3 onScreen) {
  Atmosphere plain{.fog = {{}, {}, fog.tone}};
  const Goal goal{0, onScreen};
  approach(plain, {&goal, 1});
  return plain.colour;
}

int levelsApart(glm::vec3 a, glm::vec3 b) {
  const glm::vec3 gap = glm::abs(a - b);
  return static_cast<int>(std::lround(255 * std::max({gap.r, gap.g, gap.b})));
}

}  // namespace foglab
