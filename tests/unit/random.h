#pragma once

#include <cmath>
#include <random>

namespace foglab {

// Seeded randomness for property tests.
struct Random {
  std::mt19937 engine;

  explicit Random(unsigned seed) : engine(seed) {}

  float between(float low, float high) {
    return std::uniform_real_distribution<float>(low, high)(engine);
  }
  // Even across orders of magnitude.
  float scale(float low, float high) { return std::exp(between(std::log(low), std::log(high))); }
  std::size_t below(std::size_t count) { return engine() % count; }
};

}  // namespace foglab
