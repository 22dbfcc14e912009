#include <gtest/gtest.h>

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/mat4x4.hpp>
#include <numbers>

#include "engines/atmosphere.h"
#include "export/maths.h"
#include "fog/curves.h"
#include "random.h"

namespace foglab {
namespace {

// Each number is zero, its largest value or anything between.
Fog extremeFog(Random& random) {
  const auto pick = [&](float high) {
    const std::size_t kind = random.below(6);
    return kind < 2 ? high * static_cast<float>(kind) : random.scale(high * 1e-6F, high);
  };
  Fog fog{.curve = static_cast<Curve>(random.below(curves().size())),
          .amount = pick(1),
          .near = pick(1e5F) - pick(1e5F),
          .density = pick(100),
          .exponent = random.scale(0.1F, 16),
          .falloff = pick(100),
          .base = pick(1e5F) - pick(1e5F)};
  fog.far = std::max(fog.near, pick(1e5F));
  if (random.below(2) == 0) {
    fog.start = pick(1e5F);
    fog.ease = random.scale(0.1F, 16);
    fog.opacity = pick(1);
  }
  return fog;
}

TEST(Curves, GiveValuesWorkedOutByHand) {
  EXPECT_FLOAT_EQ(fogAmount({{.curve = Curve::Linear, .near = 2, .far = 10}}, {4}), 0.25F);
  EXPECT_FLOAT_EQ(fogAmount({{.curve = Curve::Smoothstep, .near = 2, .far = 10}}, {4}), 0.15625F);
  EXPECT_NEAR(fogAmount({{.curve = Curve::Exp, .density = 0.5F}}, {4}), 0.864665, 1e-6);
  EXPECT_NEAR(fogAmount({{.curve = Curve::Exp2, .density = 0.5F}}, {4}), 0.981684, 1e-6);
  EXPECT_NEAR(fogAmount({{.curve = Curve::Power, .density = 0.125F, .exponent = 4}}, {4}), 0.060587,
              1e-6);
  EXPECT_EQ(fogAmount({{.curve = Curve::Constant, .amount = 0.3F}}, {4}), 0.3F);
  EXPECT_EQ(fogAmount({{.curve = Curve::Off}}, {4}), 0);
}

TEST(Curves, AreShapedByTheKeysThatTheyRead) {
  Fog fog{.curve = Curve::Linear,
          .near = -4,
          .far = 12,
          .density = 0.5F,
          .start = 2,
          .ease = 3,
          .opacity = 0.8F};
  EXPECT_FLOAT_EQ(fogAmount({fog}, {4}), 0.1F);
  fog.curve = Curve::Exp;
  EXPECT_EQ(fogAmount({fog}, {2}), 0);
  EXPECT_NEAR(fogAmount({fog}, {4}), 0.505696, 1e-6);
  fog.curve = Curve::Constant;
  EXPECT_FLOAT_EQ(fogAmount({fog}, {0}), 0.4F);
}

TEST(Curves, EqualNearAndFarIsAHardEdge) {
  for (const Curve curve : {Curve::Linear, Curve::Smoothstep}) {
    EXPECT_EQ(fogAmount({{.curve = curve, .near = 3, .far = 3}}, {2.999F}), 0);
    EXPECT_EQ(fogAmount({{.curve = curve, .near = 3, .far = 3}}, {3}), 1);
  }
}

TEST(Curves, StayWithinZeroAndOneAndNeverFallWithDistance) {
  Random random(1);
  for (int trial = 0; trial < 5000; ++trial) {
    const Fog fog = extremeFog(random);
    const float eyeY = random.between(-100, 100);
    const float slope = random.below(3) == 0 ? 0 : random.between(-1, 1);
    float before = 0;
    for (int step = 0; step < 22; ++step) {
      const auto d = static_cast<float>(step == 0 ? 0 : std::pow(2.5, step - 6));
      const float amount = fogAmount({fog}, {d, eyeY, eyeY + slope * d});
      ASSERT_TRUE(amount >= 0 && amount <= 1) << "trial " << trial << ": " << amount;
      // Heights that round to floats leave height fog a little short of monotonic.
      ASSERT_GE(amount, before - (uses(fog, UsesHeight) ? 1e-4F : 0)) << "trial " << trial;
      before = amount;
    }
  }
}

TEST(Curves, VisibilityLeavesFivePercent) {
  EXPECT_NEAR(visibilityFactor({{.curve = Curve::Exp}}), 2.996, 1e-3);
  EXPECT_NEAR(visibilityFactor({{.curve = Curve::Exp2}}), 1.731, 1e-3);
  EXPECT_NEAR(visibilityFactor({{.curve = Curve::Power, .exponent = 4}}), 1.3156, 1e-3);
}

TEST(HeightFog, AgreesWithANumericalIntegral) {
  Random random(2);
  for (int trial = 0; trial < 500; ++trial) {
    const Fog fog{.curve = Curve::Height,
                  .density = random.scale(0.001F, 1),
                  .falloff = trial % 5 == 0 ? 0 : random.scale(0.001F, 2),
                  .base = random.between(-5, 5),
                  .start = trial % 2 == 0 ? 0 : random.between(0, 20)};
    const float eyeY = random.between(-8, 8);
    const Path path{random.between(16, 40), eyeY, trial % 7 == 0 ? eyeY : random.between(-8, 8)};
    double opticalDepth = 0;
    for (int i = 0; i < 2000; ++i) {
      const double step = std::max(path.d - fog.start, 0.0F) / 2000;
      const double y = eyeY + (path.pointY - eyeY) * (fog.start + step * (i + 0.5)) / path.d;
      opticalDepth += fog.density * std::exp(-fog.falloff * (y - fog.base)) * step;
    }
    ASSERT_NEAR(fogAmount({fog}, path), 1 - std::exp(-opticalDepth), 1e-4) << "trial " << trial;
  }
}

TEST(HeightFog, TheSkyIsTheLimitOfALongPath) {
  const Fog fog{.curve = Curve::Height, .density = 0.2F, .falloff = 0.5F, .base = 1};
  EXPECT_NEAR(skyOpticalDepth(fog, 2, 0.3F), heightOpticalDepth(fog, {1000, 2, 302}), 1e-5);
  EXPECT_GT(skyOpticalDepth(fog, 2, 0), 100);
  EXPECT_EQ(skyOpticalDepth({.density = 0}, 2, -1), 0);
}

TEST(Phase, IntegratesToOneOverTheSphere) {
  for (const float anisotropy : {-0.9F, -0.3F, 0.0F, 0.5F, 0.9F}) {
    double sum = 0;
    for (int i = 0; i < 20000; ++i) {
      const double angle = std::numbers::pi * (i + 0.5) / 20000;
      sum += glsl::phase(static_cast<float>(std::cos(angle)), anisotropy) * std::sin(angle);
    }
    EXPECT_NEAR(sum * 2 * std::numbers::pi * std::numbers::pi / 20000, 1, 1e-3) << anisotropy;
  }
}

TEST(Metrics, WindowDepthIsWhatTheProjectionGives) {
  Random random(3);
  for (int trial = 0; trial < 200; ++trial) {
    const Clip clip{random.scale(0.1F, 2), random.scale(20, 2000)};
    const float depth = random.between(2, 20);
    const glm::vec4 at =
        glm::perspective(1.0F, 1.0F, clip.near, clip.far) * glm::vec4(1, 2, -depth, 1);
    const float window = measure({{.metric = Metric::FragCoord}}, {1, 2, -depth}, clip);
    ASSERT_NEAR(window, at.z / at.w / 2 + 0.5F, 1e-5);
    ASSERT_NEAR(depthOfMeasure({{.metric = Metric::FragCoord}}, window, clip), depth, 1e-2);
  }
  EXPECT_FLOAT_EQ(measure({{.metric = Metric::Distance}}, {3, 0, -4}, {}), 5);
  EXPECT_FLOAT_EQ(measure({{.metric = Metric::Depth}}, {3, 0, -4}, {}), 4);
}

TEST(Mix, HalfWhiteFogOverBlack) {
  const auto level = [](const DrawnFog& fog) {
    return mixFog(fog, glm::vec3(0), glm::vec3(1), 0.5F).r * 255;
  };
  EXPECT_NEAR(level({{.mix = Mix::Srgb}}), 127.5, 0.01);
  EXPECT_NEAR(level({{.mix = Mix::Linear}}), 187.52, 0.01);
  EXPECT_NEAR(level({{.mix = Mix::Linear}, {.mixEncoding = Encoding::Gamma}}), 186.08, 0.01);
}

TEST(Glsl, CutsOneWholeFunction) {
  EXPECT_TRUE(glslFunction("linearFog").starts_with("float linearFog(float d"));
  EXPECT_TRUE(glslFunction("linearFog").ends_with("0.0, 1.0);\n}"));
  EXPECT_TRUE(glslFunction("mixFog").starts_with("vec3 mixFog(vec3"));
  EXPECT_EQ(glslFunction("Fog"), "");
  EXPECT_EQ(glslFunction("mix"), "");
}

}  // namespace
}  // namespace foglab
