#pragma once

// Random export subjects, and a search for their worst pixel that shares nothing with the bound.

#include <algorithm>
#include <glm/glm.hpp>

#include "engine_names.h"
#include "export/export.h"
#include "fog/curves.h"
#include "random.h"

namespace foglab {

inline void setColour(ExportSubject& subject, glm::vec3 colour) {
  subject.atmosphere.colour = colour;
  subject.atmosphere.background = colourOnScreen(subject.atmosphere.fog, colour);
}

// About the row of cubes at 16:9.
inline ExportSubject drawnRowSubject(const DrawnFog& fog) {
  ExportSubject subject{.atmosphere = {.fog = fog},
                        .tanHalfFov = {1.026F, 0.577F},
                        .lowestY = -0.87F,
                        .highestY = 0.87F,
                        .longestEdge = 1.415F};
  setColour(subject, toRgb(fog.colour));
  return subject;
}

inline ExportSubject rowSubject(const Fog& fog) { return drawnRowSubject({fog}); }

// Channels at 0 and 1 are where linear light is steepest.
inline glm::vec3 randomColour(Random& random) {
  const auto channel = [&] { return std::clamp(random.between(-0.2F, 1.2F), 0.0F, 1.0F); };
  return {channel(), channel(), channel()};
}

inline ExportSubject randomSubject(Random& random, Curve curve) {
  const float size = random.scale(3, 1000);
  // One more of each than the settings have, for the engines' own.
  const std::size_t metric = random.below(4);
  const std::size_t mix = random.below(3);
  DrawnFog fog{{.curve = curve,
                .metric = static_cast<Metric>(metric % 3),
                .mix = mix == 0 ? Mix::Srgb : Mix::Linear,
                .amount = random.between(0, 1),
                .near = random.between(0, 0.5F) * size,
                .density = random.scale(0.3F, 10) / size,
                .exponent = random.scale(0.4F, 6),
                .falloff = random.scale(0.5F, 40) / size,
                .base = random.between(-0.1F, 0.1F) * size},
               {.fromNearPlane = metric == 3 && !uses({.curve = curve}, UsesHeight),
                .mixEncoding = mix == 2 ? Encoding::Gamma : Encoding::Srgb,
                .transmittancePower = random.below(6) == 0 ? 2.2F : 1}};
  fog.far = fog.near + random.scale(0.05F, 1.5F) * size;
  if (random.below(3) == 0) fog.start = random.between(0, 0.5F) * size;
  if (random.below(3) == 0) fog.ease = random.scale(0.5F, 4);
  if (random.below(3) == 0) fog.opacity = random.between(0.3F, 1);
  if (random.below(6) == 0) fog.near = -fog.near;
  if (uses(fog, UsesHeight)) fog.metric = Metric::Distance;
  if (fog.metric == Metric::FragCoord) {
    fog.near = random.between(0.3F, 0.9F);
    fog.far = random.between(fog.near + 0.05F, 1);
    fog.density = random.between(0.5F, 3);
  }
  const float tanHalfFovY = random.scale(0.1F, 1.5F);
  ExportSubject subject{
      .atmosphere = {.fog = fog,
                     .clip = {size * random.scale(0.002F, 0.05F), size * random.scale(0.8F, 20)}},
      .tanHalfFov = {tanHalfFovY * random.scale(0.5F, 2.2F), tanHalfFovY},
      .eyeY = size * random.between(-0.05F, 0.15F),
      .lowestY = size * random.between(-0.2F, -0.06F),
      .highestY = size * random.between(0.05F, 0.3F),
      .pitch = random.between(-0.5F, 0.05F),
      .longestEdge = size * random.scale(0.01F, 0.5F)};
  setColour(subject, randomColour(random));
  return subject;
}

inline glm::vec3 toWorld(const ExportSubject& subject, glm::vec3 view) {
  const float sine = std::sin(subject.pitch);
  const float cosine = std::cos(subject.pitch);
  return {view.x, view.y * cosine - view.z * sine, view.y * sine + view.z * cosine};
}

inline float amountAt(const ExportSubject& subject, const DrawnFog& fog, glm::vec3 view) {
  return fogAmount(fog, {measure(fog, view, subject.atmosphere.clip), subject.eyeY,
                         subject.eyeY + toWorld(subject, view).y});
}

// Four numbers from 0 to 1 pick a pixel: its column, its row, its depth and its surface.
inline glm::vec3 viewPosition(const ExportSubject& subject, glm::vec4 pick) {
  const Clip clip = subject.atmosphere.clip;
  return glm::vec3((2 * pick.x - 1) * subject.tanHalfFov.x, (2 * pick.y - 1) * subject.tanHalfFov.y,
                   -1) *
         (clip.near * std::pow(clip.far / clip.near, pick.z));
}

// In 8-bit levels, before rounding. `wantedAmount` is the subject's F at the point, and the
// subject is not tone mapped: its surface is the drawn one as that shows without fog.
inline float differenceAt(const ExportSubject& subject, const Atmosphere& drawn, glm::vec3 view,
                          glm::vec3 surface, float wantedAmount) {
  const glm::vec3 ray = glm::normalize(toWorld(subject, view));
  const auto shade = [&](const Atmosphere& atmosphere, glm::vec3 colour, float amount) {
    return surfaceOnScreen(atmosphere.fog, colour, fogColourAlong(atmosphere, ray), amount);
  };
  const glm::vec3 gap =
      glm::abs(shade(subject.atmosphere, toneMap(drawn.fog.tone, surface), wantedAmount) -
               shade(drawn, surface, amountAt(subject, drawn.fog, view)));
  return 255 * std::max({gap.r, gap.g, gap.b});
}

// Random pixels, many of them on the borders, and then a climb from the worst of each batch.
inline float worstDifference(const ExportSubject& subject, const Atmosphere& drawn,
                             int batches = 6) {
  Random random(7);
  // Tone mapping ties the channels together, so then each batch has its own tint.
  glm::vec3 tint(1);
  const auto difference = [&](glm::vec4 pick) {
    const glm::vec3 view = viewPosition(subject, pick);
    return differenceAt(subject, drawn, view, tint * pick.w,
                        amountAt(subject, subject.atmosphere.fog, view));
  };
  const auto wander = [&](float value, bool anywhere) {
    if (anywhere) return random.between(-0.2F, 1.2F);
    return random.below(2) == 0 ? value + random.between(-1, 1) * random.scale(1e-4F, 0.5F) : value;
  };
  float worst = 0;
  // Linear light makes a cusp of a ramp's ends, too narrow for a climb to find.
  for (const DrawnFog& fog : {subject.atmosphere.fog, drawn.fog}) {
    for (const float d : {fog.near, fog.far}) {
      for (const glm::vec2 screen : {glm::vec2(0.5F), glm::vec2(0), glm::vec2(1), {0.5F, 1}}) {
        const float stretch =
            glm::length(glm::vec3((2.0F * screen - 1.0F) * subject.tanHalfFov, 1));
        const float depth =
            depthOfMeasure(fog, d, drawn.clip) / (fog.metric == Metric::Distance ? stretch : 1);
        const float along = std::min(std::log(std::max(depth / drawn.clip.near, 1.0F)) /
                                         std::log(drawn.clip.far / drawn.clip.near),
                                     1.0F);
        worst = std::max({worst, difference({screen, along, 0}), difference({screen, along, 1})});
      }
    }
  }
  for (int batch = 0; batch < batches; ++batch) {
    if (drawn.fog.tone.mapsFog()) tint = randomColour(random);
    glm::vec4 best(0.5F);
    float peak = 0;
    for (int step = 0; step < 600; ++step) {
      glm::vec4 pick = best;
      for (int i = 0; i < 4; ++i) pick[i] = wander(pick[i], step < 150);
      pick = glm::clamp(pick, 0.0F, 1.0F);
      const float value = difference(pick);
      if (value < peak) continue;
      peak = value;
      best = pick;
    }
    worst = std::max(worst, peak);
  }
  return worst;
}

}  // namespace foglab
