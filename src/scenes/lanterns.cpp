// A path through a wood at dusk. All that stands still is one mesh, with the lamps' light baked
// into its vertices; the glows and the smoke are sprites.

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <numbers>

#include "scenes/scenes.h"
#include "world/noise.h"
#include "world/sort.h"

namespace foglab {
namespace {

// Lamps are numbered along the path, and a string of bulbs hangs from each to the next.
constexpr int kFirstLamp = -3;
constexpr int kLastLamp = 11;
constexpr int kBulbs = 7;
constexpr float kLampHeight = 2.9F;

// Places are given beside the path: x units to the right of its middle, at a z.
constexpr auto kFires = std::to_array<glm::vec2>({{3.7F, -6.5F}, {-6.2F, -13}, {3.5F, -30}});

float pathMiddle(float z) { return -2.6F * std::sin(z * 0.085F) - z * 0.02F; }

float bankHeight(glm::vec2 at) {
  const float off = std::abs(at.x - pathMiddle(at.y));
  return glm::smoothstep(1.4F, 9.0F, off) * (0.3F + 1.1F * valueNoise(at / 5.0F, 1)) +
         std::max(off - 9, 0.0F) * 0.1F;
}

glm::vec3 onGround(glm::vec2 beside, float up = 0) {
  const glm::vec2 at{pathMiddle(beside.y) + beside.x, beside.y};
  return {at.x, bankHeight(at) + up, at.y};
}

glm::vec3 lampAt(int lamp) {
  return onGround({lamp % 2 == 0 ? -2 : 2, -3 - 6.5 * lamp}, kLampHeight);
}

glm::vec3 alongString(int lamp, int bulb) {
  const float share = static_cast<float>(bulb) / (kBulbs + 1);
  return glm::mix(lampAt(lamp), lampAt(lamp + 1), share) +
         glm::vec3(0, 0.75F - 2.4F * share * (1 - share), 0);
}

// A flat face. `glow` is light of its own, in the measure of the lamps'.
void addFace(Mesh& mesh, std::initializer_list<glm::vec3> corners, glm::vec3 colour,
             float glow = 0) {
  const glm::vec3* at = corners.begin();
  const glm::vec3 normal = glm::normalize(glm::cross(at[1] - at[0], at[2] - at[0]));
  std::vector<Vertex> face;
  for (const glm::vec3 corner : corners) face.push_back({corner, normal, {glow, 0}, colour});
  addPolygon(mesh, face);
}

// Turns an outline of (radius, height) points, from the bottom up, about a vertical axis.
void addTurned(Mesh& mesh, glm::vec3 foot, int sides, std::initializer_list<glm::vec2> outline,
               Colour colour, float glow = 0) {
  const auto at = [&](glm::vec2 point, int side) {
    return foot + turnY(2 * std::numbers::pi * side / sides + foot.z) * glm::vec3(point, 0);
  };
  for (const glm::vec2* low = outline.begin(); low + 1 < outline.end(); ++low) {
    for (int side = 0; side < sides; ++side) {
      addFace(mesh,
              {at(low[0], side), at(low[0], side + 1), at(low[1], side + 1), at(low[1], side)},
              toRgb(colour), glow);
    }
  }
}

void addGround(Mesh& mesh) {
  constexpr std::uint32_t kAcross = 44;
  constexpr std::uint32_t kAlong = 84;
  // Even steps crowd on the path, near the camera.
  const auto crowded = [](std::uint32_t step, std::uint32_t steps, float least, float most) {
    const float share = 2 * static_cast<float>(step) / static_cast<float>(steps - 1) - 1;
    return share * glm::mix(least, most, share * share * share * share);
  };
  for (std::uint32_t i = 0; i < kAcross * kAlong; ++i) {
    const glm::vec2 beside{crowded(i % kAcross, kAcross, 9, 120),
                           -12 - crowded(i / kAcross, kAlong, 34, 150)};
    const glm::vec3 grass = glm::mix(toRgb({0x2c5238}), toRgb({0x55703a}), valueNoise(beside, 2));
    mesh.vertices.push_back({.position = onGround(beside),
                             .colour = glm::mix(toRgb({0x4e4640}), grass,
                                                glm::smoothstep(1.1F, 1.7F, std::abs(beside.x)))});
    if (i % kAcross == 0 || i < kAcross) continue;
    for (const std::uint32_t back : {kAcross + 1, kAcross, 0U, kAcross + 1, 0U, 1U}) {
      mesh.indices.push_back(static_cast<std::uint32_t>(mesh.vertices.size()) - 1 - back);
    }
  }
}

void addFlagstones(Mesh& mesh) {
  for (int row = 0; row < 110; ++row) {
    for (int column = 0; column < 4; ++column) {
      // Neighbours share a corner, and each stone draws back from it.
      const auto corner = [&](int right, int ahead) {
        const glm::vec2 grid(column + right, row + ahead);
        const glm::vec2 nudge{hash(column + right, row + ahead, 3),
                              hash(column + right, row + ahead, 4)};
        const glm::vec2 at = grid + 0.55F * nudge + (0.5F - glm::vec2(right, ahead)) * 0.13F;
        return onGround({(at.x - 2.27F) * 0.6F, 14 - at.y * 0.62F}, 0.025F);
      };
      addFace(mesh, {corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)},
              glm::mix(toRgb({0x77747c}), toRgb({0xa2978c}), hash(column, row, 5)));
    }
  }
}

void addGrass(Mesh& mesh) {
  for (int tuft = 0; tuft < 400; ++tuft) {
    const float out = 1.45F + 4.5F * hash(tuft, 0, 6) * hash(tuft, 1, 6);
    const glm::vec3 foot = onGround({tuft % 2 == 0 ? out : -out, 2 - 0.06 * tuft});
    for (int blade = 0; blade < 4; ++blade) {
      const glm::mat3 axes = turnY(tuft + 1.6 * blade) * (0.14F + 0.26F * hash(tuft, blade, 7));
      const Vertex root{.position = foot + axes[0] * 0.1F, .colour = toRgb({0x2c4a30})};
      const Vertex other{.position = foot - axes[0] * 0.1F, .colour = root.colour};
      const Vertex tip{.position = foot + axes[1] + axes[2] * 0.5F, .colour = toRgb({0x7c9048})};
      addPolygon(mesh, {root, other, tip, root, tip, other});
    }
  }
}

void addFir(Mesh& mesh, glm::vec3 foot, float height, int tiers) {
  constexpr int kPoints = 14;
  addTurned(mesh, foot, 4, {{0.02F * height, -0.5F}, {0.012F * height, 0.3F * height}}, {0x4a3428});
  // From the top down, as each tier hides part of the next and so saves shading it.
  for (int tier = tiers - 1; tier >= 0; --tier) {
    const float up = static_cast<float>(tier) / static_cast<float>(tiers);
    const float skirt = 0.15F + 0.85F * up;
    const float top = std::min(skirt + 1.6F / static_cast<float>(tiers), 1.04F);
    std::vector<Vertex> fan{
        {.position = foot + glm::vec3(0, top * height, 0), .colour = toRgb({0x12281f})}};
    for (int point = 0; point <= kPoints; ++point) {
      // Boughs stand out and droop, with notches between them.
      const float bough =
          point % 2 == 0 ? 0.8F + 0.35F * hash(point % kPoints, tier, static_cast<int>(foot.z * 9))
                         : 0.55F;
      const glm::vec3 out = turnY(2 * std::numbers::pi * point / kPoints + tier + foot.x)[0];
      const glm::vec3 offset =
          out * bough * 0.23F * (1.03F - up) + glm::vec3(0, skirt - 0.06F * bough, 0);
      fan.push_back({.position = foot + offset * height,
                     .normal = glm::normalize(out + glm::vec3(0, 0.5F, 0)),
                     .colour = toRgb({0x33603f}) * bough});
    }
    addPolygon(mesh, fan);
    // From below, a cone shows its inside.
    if (tiers < 8) continue;
    std::reverse(fan.begin() + 1, fan.end());
    addPolygon(mesh, fan);
  }
}

void addWood(Mesh& mesh) {
  for (int tree = 0; tree < 124; ++tree) {
    const auto chance = [&](int which) { return hash(tree, which, 12); };
    const float z = 36 - 0.9F * static_cast<float>(tree);
    const float out = 7 + 24 * chance(0) * chance(0);
    const bool isClose = out < 16 && std::abs(z + 12) < 24;
    addFir(mesh, onGround({tree % 2 == 0 ? out : -out, z}), 6.5F + 6 * chance(1), isClose ? 9 : 5);
  }
}

void addLamp(Mesh& mesh, int lamp) {
  constexpr Colour kIron{0x24222a};
  const glm::vec3 at = lampAt(lamp);
  addTurned(
      mesh, at, 6,
      {{0.13F, -kLampHeight}, {0.1F, -2.35F}, {0.05F, -2.2F}, {0.035F, -0.36F}, {0.13F, -0.22F}},
      kIron);
  addTurned(mesh, at, 6, {{0.11F, -0.22F}, {0.19F, 0.2F}}, {0xffffff}, 1.3F);
  addTurned(mesh, at, 6,
            {{0.01F, 0.2F}, {0.29F, 0.19F}, {0.07F, 0.4F}, {0.02F, 0.46F}, {0.015F, 0.78F}}, kIron);
  for (int bulb = 0; bulb <= kBulbs && lamp < kLastLamp; ++bulb) {
    const glm::vec3 from = alongString(lamp, bulb);
    const glm::vec3 to = alongString(lamp, bulb + 1);
    const glm::vec3 wire{0, 0.014F, 0};
    addFace(mesh, {from, to, to + wire, from + wire}, toRgb(kIron));
    addFace(mesh, {to, from, from + wire, to + wire}, toRgb(kIron));
    if (bulb > 0) {
      addTurned(mesh, from, 4, {{0.01F, -0.11F}, {0.04F, -0.07F}, {0.01F, 0}}, {0xffffff}, 1.3F);
    }
  }
}

void addFire(Mesh& mesh, glm::vec3 at) {
  for (int stone = 0; stone < 9; ++stone) {
    const float size = 0.13F + 0.07F * hash(stone, 0, 8);
    addTurned(mesh, at + turnY(0.7 * stone)[0] * 0.5F, 5,
              {{size, -0.1F}, {size, 0.6F * size}, {0.5F * size, size}, {0, 1.1F * size}},
              {0x6c6668});
  }
  addTurned(mesh, at, 7, {{0.34F, 0}, {0, 0.2F}}, {0xe06030}, 1);
}

void bakeLamplight(Mesh& mesh, glm::vec3 lamp, float power) {
  for (Vertex& vertex : mesh.vertices) {
    const glm::vec3 way = lamp - vertex.position;
    const float squared = glm::dot(way, way);
    if (squared > 200) continue;
    const float facing = std::max(glm::dot(vertex.normal, way) / std::sqrt(squared + 0.01F), 0.0F);
    vertex.uv.x += power * (0.15F + 0.85F * facing) / (squared + 2.5F) * (1 - squared / 200);
  }
}

Mesh woodMesh() {
  Mesh mesh;
  addWood(mesh);
  addFlagstones(mesh);
  addGrass(mesh);
  addGround(mesh);
  for (int lamp = kFirstLamp; lamp <= kLastLamp; ++lamp) addLamp(mesh, lamp);
  for (const glm::vec2 fire : kFires) addFire(mesh, onGround(fire));
  for (int lamp = kFirstLamp; lamp <= kLastLamp; ++lamp) bakeLamplight(mesh, lampAt(lamp), 10);
  for (const glm::vec2 fire : kFires) bakeLamplight(mesh, onGround(fire, 0.8F), 7);
  return mesh;
}

// A polygon that faces +z and just holds a circle of radius 1. Its uv is its position.
Mesh spriteMesh(int corners) {
  const float half = std::numbers::pi_v<float> / static_cast<float>(corners);
  std::vector<Vertex> outline;
  for (int corner = 0; corner < corners; ++corner) {
    const float angle = half * static_cast<float>(2 * corner + 1);
    const glm::vec2 at = glm::vec2(std::cos(angle), std::sin(angle)) / std::cos(half);
    outline.push_back({.position = {at, 0}, .uv = at});
  }
  Mesh mesh;
  addPolygon(mesh, outline);
  return mesh;
}

// How far through its life a thing is that starts again every `period` seconds.
float ageOf(double time, double period, double lead) {
  return static_cast<float>(glm::fract(time / period + lead));
}

void putSprite(const SceneInputs& inputs, Geometry& geometry, glm::vec3 at, float radius,
               float strength, float roll = 0) {
  const glm::mat3 rolled{
      std::cos(roll), std::sin(roll), 0, -std::sin(roll), std::cos(roll), 0, 0, 0, 1};
  geometry.put({place(at, inputs.cameraAxes * rolled * radius).transform, strength});
}

void putSmoke(const SceneInputs& inputs, Geometry& geometry, glm::vec3 at) {
  constexpr int kPuffs = 8;
  for (int puff = 0; puff < kPuffs; ++puff) {
    const float age = ageOf(inputs.time, 11, static_cast<double>(puff) / kPuffs + at.z);
    const float sway = hash(puff, 0, 9) - 0.5F;
    const glm::vec3 drift{age * (sway - 1.8F * age) + 0.25F * std::sin(age * 8), 0.75F + 4.6F * age,
                          sway * age};
    putSprite(inputs, geometry, at + drift, 0.6F + 1.1F * age, std::min(age * 9, 1.0F) * (1 - age),
              sway * (20 + 5 * age));
  }
}

void putSparks(const SceneInputs& inputs, Geometry& geometry, glm::vec3 at) {
  constexpr int kSparks = 10;
  for (int spark = 0; spark < kSparks; ++spark) {
    const float age = ageOf(inputs.time, 1.3, static_cast<double>(spark) / kSparks + at.z);
    const glm::vec3 aside = turnY(2.4 * spark)[0] * 0.17F * (1 - age);
    putSprite(inputs, geometry, at + aside + glm::vec3(0, 0.3F + 0.7F * age, 0), 0.5F - 0.35F * age,
              3 * age * (1 - age));
  }
}

void arrangeLanterns(const SceneInputs& inputs, Geometry& geometry) {
  static const SharedMesh wood = finishMesh(woodMesh());
  static const SharedMesh puff = finishMesh(spriteMesh(12));
  static const SharedMesh glow = finishMesh(spriteMesh(4));
  geometry.drawOne({wood, Material::Lamplit, MapMark::None});
  geometry.shadowBounds = {{-40, -1, -100}, {40, 18, 40}};

  // Smoke covers what is behind it, so it is drawn from the back. Added light needs no order.
  const glm::vec3 towardsEye = inputs.cameraAxes[2];
  for (const glm::vec2 fire : kFires) putSmoke(inputs, geometry, onGround(fire));
  sortBy(geometry.slots[geometry.openSlot], [&](const Instance& a, const Instance& b) {
    return glm::dot(a.transform[3], towardsEye) < glm::dot(b.transform[3], towardsEye);
  });
  geometry.draw({puff, Material::Smoke, MapMark::None});

  for (int lamp = kFirstLamp; lamp <= kLastLamp; ++lamp) {
    const auto flicker =
        static_cast<float>(std::sin(inputs.time * 7 + lamp) * std::sin(inputs.time * 2.3 - lamp));
    // In front of the lantern, which would otherwise hide the middle of its own glow.
    putSprite(inputs, geometry, lampAt(lamp) + towardsEye * 0.3F, 1.4F, 0.9F + 0.05F * flicker);
    for (int bulb = 1; bulb <= kBulbs && lamp < kLastLamp; ++bulb) {
      const glm::vec3 at = alongString(lamp, bulb) + glm::vec3(0, -0.06F, 0);
      putSprite(inputs, geometry, at + towardsEye * 0.05F, 0.33F, 0.8F);
    }
  }
  for (const glm::vec2 fire : kFires) putSparks(inputs, geometry, onGround(fire));
  geometry.draw({glow, Material::Glow, MapMark::Lamp});
}

}  // namespace

constexpr SceneInfo kLanternsScene{
    .choice = {"lanterns", "Lanterns",
               "Glows and smoke are blended, so each kind needs its own way of fading into fog."},
    .range = 90,
    .near = 0,
    .far = 55,
    .density = 0.034F,
    .falloff = 0.2F,
    .base = 3,
    .fov = 50,
    .leastWidth = 50,
    .hour = 19,
    .textured = false,
    .outdoors = true,
    .hasSprites = true,
    .pixelCost = 12,
    .viewpoint =
        [](const SceneInputs&) {
          return Viewpoint{
              .target = {0.9F, 2.4F, -7}, .distance = 10.3F, .yaw = -0.12F, .pitch = 0.07F};
        },
    .arrange = arrangeLanterns,
    .lowestEye = [](glm::vec2 at, int /*seed*/) { return bankHeight(at) + 0.5F; }};

}  // namespace foglab
