#include <gtest/gtest.h>

#include <set>
#include <utility>

#include "frame/describe.h"
#include "instruments/march.h"
#include "instruments/picking.h"
#include "instruments/probe.h"
#include "random.h"
#include "scenes/field.h"
#include "scenes/scenes.h"
#include "settings/setting.h"
#include "world/noise.h"

namespace foglab {
namespace {

constexpr Area kPicture{0, 0, 160, 90};

TEST(Field, HoldsExactlyItsCountWithoutOverlaps) {
  World world;
  for (const int count : {1, 63, 64, 65, 1000, 4097}) {
    const Frame frame =
        describeFrame({.scene = Scene::Field, .count = count, .cull = false}, kPicture, world);
    const Batch& chunks = frame.batches()[0];
    std::set<std::pair<float, float>> places;
    for (int i = 0; i < chunks.copies; ++i) {
      const glm::vec3 at =
          cubeOfChunk(chunks.instances[i / kChunkCubes], i % kChunkCubes).transform[3];
      places.emplace(at.x, at.z);
    }
    EXPECT_EQ(places.size(), static_cast<std::size_t>(count));
  }
}

TEST(Field, CutsWhereHalfALevelIsLeft) {
  World world;
  const Fog fog{
      .curve = Curve::Exp, .metric = Metric::Distance, .colour{0xffffff}, .density = 0.1F};
  const Culling culling =
      describeFrame({.scene = Scene::Field, .fog = fog}, kPicture, world).culling;
  // 255 exp(-0.1 d) = 0.5
  EXPECT_NEAR(culling.distance, 10 * std::log(510), 0.1);
  EXPECT_EQ(culling.frustumOnly, nullptr);
}

TEST(Field, SaysWhyFogHidesNothing) {
  World world;
  const auto reason = [&](Settings settings) {
    settings.scene = Scene::Field;
    const char* text = describeFrame(settings, kPicture, world).culling.frustumOnly;
    return std::string(text != nullptr ? text : "");
  };
  EXPECT_NE(reason({.background = Colour{0xff0000}}).find("background"), std::string::npos);
  EXPECT_NE(reason({.fog{.curve = Curve::Constant}}).find("constant"), std::string::npos);
  EXPECT_NE(reason({.fog{.curve = Curve::Height, .density = 1e-3F}}).find("far plane"),
            std::string::npos);
  EXPECT_NE(reason({.fog{.opacity = 0.99F}}).find("opacity"), std::string::npos);
  EXPECT_EQ(reason({.background = Fog{}.colour}), "");
}

// A red square of side 2 that faces +z.
SharedMesh squareAt(float z) {
  Mesh mesh;
  std::vector<Vertex> corners;
  for (const glm::vec2 corner : {glm::vec2(-1, -1), {1, -1}, {1, 1}, {-1, 1}}) {
    corners.push_back({.position = {corner, z}, .colour = {1, 0, 0}});
  }
  addPolygon(mesh, corners);
  return finishMesh(mesh);
}

TEST(Geometry, TheProbeSeesMeshesMadeAtRunTime) {
  World world;
  const Fog fog{.curve = Curve::Linear, .colour{0x0000ff}, .near = 0, .far = 20};
  // The eye is at z = 2, and the world is doubled.
  const Frame frame =
      describeFrame({.scene = Scene::Cube, .fog = fog, .scale = 2}, kPicture, world);
  int lastId = world.geometry.newestMesh;
  for (const float z : {-3.0F, -0.5F}) {
    world.geometry.begin(2);
    world.geometry.drawOne({squareAt(z), Material::Painted});
    EXPECT_GT(world.geometry.newestMesh, std::exchange(lastId, frame.batches()[0].mesh->id));
    const Probe probe = probePixel(frame, {80, 45}, {});
    const float depth = 2 * (2 - z);
    EXPECT_NEAR(probe.reading.value().depth, depth, 1e-4);
    EXPECT_NEAR(probe.result.r, 1 - depth / 20, 1e-4);
    EXPECT_NEAR(probe.result.b, depth / 20, 1e-4);
  }
}

TEST(Geometry, ManyBatchesShareAMeshAndKeepTheirOwnCopies) {
  Geometry geometry;
  const SharedMesh square = squareAt(0);
  for (int i = 0; i < 1000; ++i) {
    geometry.put(place({i, 0, 0}));
    geometry.draw({square, Material::Painted});
  }
  for (int i = 0; i < 1000; ++i) {
    ASSERT_EQ(geometry.batches[i].copies, 1);
    ASSERT_EQ(geometry.batches[i].instances[0].transform[3].x, i);
  }
  geometry.begin(1);
  EXPECT_EQ(square.use_count(), 1);
}

TEST(Geometry, AMeshLivesUntilItsSceneReplacesIt) {
  World world;
  const auto terrain = [&](int seed) -> std::weak_ptr<const Mesh> {
    return describeFrame({.scene = Scene::Valley, .seed = seed}, kPicture, world).batches()[1].mesh;
  };
  const std::weak_ptr<const Mesh> first = terrain(1);
  describeFrame({.scene = Scene::Row}, kPicture, world);
  EXPECT_EQ(terrain(1).lock(), first.lock());
  terrain(2);
  EXPECT_TRUE(first.expired());
}

TEST(Patches, KeepTheMeanDensity) {
  Random random(3);
  float sum = 0;
  for (int i = 0; i < 20000; ++i) {
    sum += samplePatches({random.between(-3, 3), random.between(-3, 3), random.between(-3, 3)});
  }
  EXPECT_NEAR(sum / 20000, 0.5, 0.05);
}

TEST(Probe, IsFiniteAndInRangeForAnySettings) {
  Random random(4);
  World world;
  int readings = 0;
  for (int i = 0; i < 600; ++i) {
    Settings settings{.scene = static_cast<Scene>(random.below(scenes().size())), .count = 500};
    for (const char* key : {"near", "far", "density", "exponent", "falloff", "base", "noise",
                            "glow", "anisotropy", "hour", "time", "fov", "pitch", "zoom"}) {
      const Setting& row = *findSetting(key);
      const std::size_t pick = random.below(6);
      if (pick < 2) row.field.set(settings, pick == 0 ? row.limits.min : row.limits.max);
    }
    for (const char* key : {"curve", "metric", "stage", "mix"}) {
      findSetting(key)->field.set(
          settings, static_cast<double>(random.below(findSetting(key)->choices.size())));
    }
    const Probe probe = probePixel(describeFrame(settings, kPicture, world), {80, 50},
                                   [](glm::vec2, float) { return glm::vec3(0.5F); });
    if (!probe.reading) continue;
    ++readings;
    for (const float value :
         {probe.reading->amount, probe.result.r, probe.result.g, probe.result.b}) {
      EXPECT_TRUE(value >= 0 && value <= 1.0001F) << value << " in case " << i;
    }
  }
  EXPECT_GT(readings, 150);
}

TEST(ExportSubject, DoesNotChangeWithTime) {
  World world;
  for (std::size_t scene = 0; scene < scenes().size(); ++scene) {
    Settings settings{.scene = static_cast<Scene>(scene)};
    const ExportSubject first = exportSubject(describeFrame(settings, kPicture, world));
    for (const double time : {0.7, 31.0, 4000.0}) {
      settings.time = time;
      EXPECT_TRUE(exportSubject(describeFrame(settings, kPicture, world)) == first) << scene;
    }
  }
}

TEST(Shade, OneSliceAgreesWithRaysToTheSun) {
  constexpr std::size_t kPoints = 40;
  World world;
  for (const Scene scene : {Scene::Floor, Scene::Field, Scene::Valley}) {
    const Frame frame =
        describeFrame({.scene = scene, .hour = 17.6F, .count = 300}, kPicture, world);
    int inShade = 0;
    for (const float x : {-0.6F, -0.3F, -0.1F, 0.2F, 0.5F}) {
      const Ray ray = rayThrough(frame.camera, {x, -0.25F});
      const float length = castRay(frame, ray, 0, 1e4F).value().distance;
      std::array<float, kPoints> distances{};
      for (std::size_t i = 0; i < kPoints; ++i) {
        distances[i] = length * (0.5F + 0.5F * static_cast<float>(i) / kPoints);
      }
      std::array<bool, kPoints> shaded{};
      markShade(frame, ray, distances, shaded);
      for (std::size_t i = 0; i < kPoints; ++i) {
        EXPECT_EQ(shaded[i], isShadowed(frame, ray.at(distances[i]))) << x << " at " << i;
        inShade += static_cast<int>(shaded[i]);
      }
    }
    EXPECT_GT(inShade, 0) << static_cast<int>(scene);
  }
}

}  // namespace
}  // namespace foglab
