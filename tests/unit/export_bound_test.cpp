#include "fit/bound.h"
#include "fit/envelope.h"

#include <gtest/gtest.h>

#include "export_subjects.h"

namespace foglab {
namespace {

const std::array kFitted{targetNamed("three"),       targetNamed("babylon"),
                         targetNamed("babylon-pbr"), targetNamed("playcanvas"),
                         targetNamed("godot"),       targetNamed("unity")};
constexpr std::array kCurves{Curve::Smoothstep, Curve::Exp2,   Curve::Linear,  Curve::Exp,
                             Curve::Power,      Curve::Height, Curve::Constant};

// Rounding up, the search's slack and its margin come to 1.75 levels.
constexpr float kTight = 2;

TEST(ExportBound, HoldsAndIsTight) {
  Random random(1);
  for (std::size_t i = 0; i < 2 * kFitted.size() * kCurves.size(); ++i) {
    const ExportSubject subject = randomSubject(random, kCurves[i % kCurves.size()]);
    const Export result = exportFog(kFitted[i % kFitted.size()], subject);
    EXPECT_FALSE(result.sampled);
    const auto error = static_cast<float>(result.error);
    float worst = worstDifference(subject, result.fitted, 3);
    if (worst < error - kTight) worst = worstDifference(subject, result.fitted, 40);
    EXPECT_LE(worst, error) << i << result.code;
    EXPECT_GE(worst, error - kTight) << i << result.code;
  }
}

TEST(ExportBound, HoldsForALayerFromAnyAngle) {
  Random random(2);
  for (int i = 0; i < 12; ++i) {
    ExportSubject subject = randomSubject(random, Curve::Height);
    subject.pitch = random.between(-1.2F, 1.2F);
    const Export result =
        exportFog(i % 2 == 0 ? targetNamed("three") : targetNamed("playcanvas"), subject);
    EXPECT_LE(worstDifference(subject, result.fitted, 3), result.error) << i;
  }
}

// There the error is sampled.
TEST(ExportBound, HoldsUnderToneMapping) {
  Random random(6);
  for (std::size_t i = 0; i < kFitted.size() * kCurves.size(); ++i) {
    ExportSubject subject = randomSubject(random, kCurves[i % kCurves.size()]);
    subject.project = {.post = true, .tonemap = ToneMap::Aces};
    const Export result = exportFog(kFitted[i % kFitted.size()], subject);
    EXPECT_LE(worstDifference(subject, result.fitted, 6), result.error) << i << result.code;
    EXPECT_TRUE(result.sampled);
    EXPECT_NE(result.notes().find("sampled"), std::string::npos);
  }
}

TEST(ExportBound, HoldsForTheSunsScatterAndTheSkysColour) {
  Random random(7);
  for (int i = 0; i < 16; ++i) {
    ExportSubject subject = randomSubject(random, kCurves[i % 3]);
    Atmosphere& atmosphere = subject.atmosphere;
    const float height = random.between(0, 0.6F);
    atmosphere.toSun = {0, std::sin(height), -std::cos(height)};
    atmosphere.sunColour = randomColour(random);
    atmosphere.zenith = randomColour(random);
    atmosphere.sunHalo = random.between(0, 1);
    atmosphere.fog.glow = random.between(0.3F, 1);
    subject.hasSky = i % 2 == 1;
    if (subject.hasSky) atmosphere.fog.from = FogFrom::Sky;
    const Export result =
        exportFog(subject.hasSky ? targetNamed("babylon") : targetNamed("godot"), subject);
    EXPECT_LE(worstDifference(subject, result.fitted, 3), result.error) << i << result.code;
  }
}

TEST(ExportBound, CountsGlowOnlyAsFarAsTheViewCanFaceTheSun) {
  Random random(3);
  for (int i = 0; i < 12; ++i) {
    ExportSubject subject = rowSubject({.glow = random.between(0.3F, 1)});
    const float height = random.between(0, 1.5F);
    subject.atmosphere.toSun = {0, std::sin(height), -std::cos(height)};
    subject.atmosphere.sunColour = randomColour(random);
    const Export result = exportFog(targetNamed("three"), subject);
    // The fitted colour misses by as much when the camera turns its back on the sun.
    ExportSubject turned = subject;
    turned.atmosphere.toSun.z *= -1;
    const auto search = [&](int batches) {
      return std::max(worstDifference(subject, result.fitted, batches),
                      worstDifference(turned, result.fitted, batches));
    };
    float worst = search(3);
    if (worst < static_cast<float>(result.error) - kTight) worst = search(40);
    EXPECT_LE(worst, result.error) << i;
    EXPECT_GE(worst, static_cast<float>(result.error) - kTight) << i;
  }
}

TEST(ExportBound, CountsMistOverAnotherBackground) {
  ExportSubject subject = rowSubject({.curve = Curve::Height, .density = 1e-7F, .falloff = 0});
  subject.atmosphere.backgroundIsFog = false;
  subject.atmosphere.background = glm::vec3(0.6F);
  EXPECT_NEAR(exportFog(targetNamed("babylon"), subject).error, 0.4 * 255, 1);
  EXPECT_EQ(exportFog(targetNamed("three-exact"), subject).error, 1);
}

// The largest difference over random triangles of the longest size, with F from their corners.
float worstTriangle(const ExportSubject& subject, const Atmosphere& drawn, Random& random) {
  const auto anywhere = [&] { return random.between(0, 1); };
  float worst = 0;
  for (int i = 0; i < 1500; ++i) {
    const glm::vec3 view = viewPosition(subject, {anywhere(), anywhere(), anywhere(), 0});
    std::array<glm::vec3, 3> corners{};
    for (glm::vec3& corner : corners) corner = {anywhere(), anywhere(), anywhere() * 4};
    const float scale = subject.longestEdge / std::max({glm::distance(corners[0], corners[1]),
                                                        glm::distance(corners[1], corners[2]),
                                                        glm::distance(corners[2], corners[0])});
    glm::vec3 weights(anywhere(), anywhere(), i % 2 == 0 ? 0 : anywhere());
    weights /= weights.x + weights.y + weights.z;
    const glm::vec3 point = glm::mat3(corners[0], corners[1], corners[2]) * weights;
    float amount = 0;
    for (int k = 0; k < 3; ++k) {
      amount += weights[k] *
                amountAt(subject, subject.atmosphere.fog, view + (corners[k] - point) * scale);
    }
    for (const float surface : {0.0F, 1.0F}) {
      worst = std::max(
          worst, differenceAt(subject, drawn, view, glm::vec3(surface), std::min(amount, 1.0F)));
    }
  }
  return worst;
}

TEST(ExportBound, CoversFogWorkedOutPerVertex) {
  Random random(4);
  for (int i = 0; i < 20; ++i) {
    ExportSubject subject = randomSubject(random, kCurves[i % 5]);
    subject.atmosphere.fog.stage = Stage::Vertex;
    const Export result =
        exportFog(i % 2 == 0 ? targetNamed("glsl") : targetNamed("babylon"), subject);
    EXPECT_LE(worstTriangle(subject, result.fitted, random), result.error) << i;
    EXPECT_EQ(exportFog(targetNamed("three-exact"), subject).error, 1);
  }
  const ExportSubject row = rowSubject({.stage = Stage::Vertex});
  const Export result = exportFog(targetNamed("three"), row);
  EXPECT_LE(result.error, worstTriangle(row, result.fitted, random) + kTight);
}

TEST(ExportBound, CoversTheSwingOfNoise) {
  // Full noise can clear the air altogether, in front of what the even layer hides.
  ExportSubject subject = rowSubject({.curve = Curve::Volumetric, .density = 1, .noise = 1});
  EXPECT_EQ(exportFog(targetNamed("glsl"), subject).error, 255);
  // With half of it, e^(-x/2) - e^(-x) peaks at a quarter; the march adds its 3 levels.
  subject.atmosphere.fog.noise = 0.5F;
  EXPECT_NEAR(exportFog(targetNamed("glsl"), subject).error, 255 / 4.0 + 3 + 1, 1);
}

// Whether a rival has more fog than the fit where the fit must stay clear.
bool fogsNearSurfaces(const ExportSubject& subject, const DrawnFog& rival, const DrawnFog& fit) {
  const Interval lengths = lengthsInView(subject, fit.metric);
  const auto isClear = [&](float length) {
    return amountsAt(subject, subject.atmosphere.fog, fit.metric, length).high < 0.0005F;
  };
  float length = lengths.low;
  if (!isClear(length)) return false;
  while (2 * length < lengths.high && isClear(2 * length)) length *= 1.02F;
  return amountAt(subject, rival, {0, 0, -length}) > amountAt(subject, fit, {0, 0, -length});
}

TEST(ExportFit, NoNearbyNumbersDoBetter) {
  Random random(5);
  for (std::size_t i = 0; i < 24; ++i) {
    const ExportSubject subject = randomSubject(random, kCurves[i % 5]);
    const Export result = exportFog(kFitted[i % kFitted.size()], subject);
    for (int attempt = 0; attempt < 6; ++attempt) {
      Atmosphere other = result.fitted;
      const float step = random.scale(0.01F, 0.3F);
      const float range = other.fog.far - other.fog.near;
      other.fog.near += range * step * random.between(-1, 1);
      other.fog.far += range * step * random.between(-1, 1);
      other.fog.density *= 1 + step * random.between(-1, 1);
      if (fogsNearSurfaces(subject, other.fog, result.fitted.fog)) continue;
      EXPECT_GE(errorBound(subject, other), result.error - 1) << i;
    }
  }
}

}  // namespace
}  // namespace foglab
