#include "frame/describe.h"

#include <algorithm>
#include <cmath>

#include "frame/fog_cut.h"
#include "scenes/scenes.h"

namespace foglab {
namespace {

Atmosphere atmosphereOf(const Settings& settings, int pane, const Daylight& light) {
  DrawnFog fog = paneFog(settings, pane);
  const bool outdoors = sceneInfo(settings.scene).outdoors;
  glm::vec3 colour = toRgb(fog.colour);
  if (outdoors && settings.fogFollowsLight) colour = litFogColour(colour, light);
  if (!outdoors) fog.from = FogFrom::Colour;
  if (!outdoors) fog.skyAffect = 0;
  if (outdoors && settings.fog.from == FogFrom::Sky) {
    // An engine that has one colour for its fog gets the horizon's. The sky has its own glow.
    colour = light.horizon;
    fog.glow = 0;
  }
  const Engine engine = paneEngine(settings, pane);
  const Project& project = settings.project;
  // A drop-in's colours are six hex digits.
  const bool isDropIn = engine != Engine::None && project.code == FogCode::DropIn;
  if (isDropIn) colour = toEightBits(colour);
  Atmosphere atmosphere{.fog = fog,
                        .clip = settings.clip,
                        .colour = colour,
                        .background = colourOnScreen(fog, colour),
                        .backgroundIsFog = !settings.background || outdoors,
                        .toSun = light.toSun,
                        .sunColour = isDropIn ? toEightBits(light.sunColour) : light.sunColour,
                        .zenith = light.zenith,
                        .sunHalo = light.sunDisc};
  if (atmosphere.backgroundIsFog) return atmosphere;
  atmosphere.background = toRgb(*settings.background);
  if (isBackgroundGiven(settings)) giveBackground(atmosphere, atmosphere.background);
  return atmosphere;
}

// Two or three panes are strips of one picture. Four each show all of it.
Pane placePane(const Settings& settings, Area area, int pane) {
  const int count = paneCount(settings);
  if (count == kMaxPanes) {
    const int width = (area.width + 1) / 2;
    const int height = (area.height + 1) / 2;
    const Area tile{area.x + pane % 2 * (area.width - width),
                    area.y + pane / 2 * (area.height - height), width, height};
    return {tile, tile};
  }
  const auto edge = [&](int index) {
    if (count != 2 || index != 1) return area.width * index / count;
    return static_cast<int>(std::lround(static_cast<float>(area.width) * settings.split));
  };
  return {area, {area.x + edge(pane), area.y, edge(pane + 1) - edge(pane), area.height}};
}

Camera cameraOf(const Settings& settings, const SceneInputs& inputs, float aspect) {
  const SceneInfo& scene = sceneInfo(settings.scene);
  Camera camera = aimCamera(scene.viewpoint(inputs), aimOf(settings), aspect);
  glm::vec3& eye = camera.eye;
  if (scene.lowestEye != nullptr) {
    eye.y = std::max(eye.y, scene.lowestEye({eye.x, eye.z}, inputs.seed) + settings.lift);
  }
  eye *= settings.scale;
  return camera;
}

Culling cullField(const Frame& frame, World& world) {
  ChunkRequest request{.count = frame.settings.count,
                       .budget = world.cubeBudget / static_cast<int>(frame.paneTotal),
                       .cull = frame.settings.cull,
                       .cut = frame.settings.cull ? findFogCut(frame) : Culling{}};
  for (const Pane& pane : frame.panes()) request.shadows |= pane.atmosphere.fog.shadows;
  return selectChunks(request, frame.camera, world.geometry);
}

}  // namespace

Aim aimOf(const Settings& settings) {
  const glm::vec2 pan = settings.scene == Scene::Own ? settings.pan : glm::vec2(0);
  return {settings.yaw, settings.pitch, settings.zoom, {pan.x, settings.lift, pan.y},
          settings.fov, settings.clip};
}

Frame describeFrame(const Settings& settings, Area area, World& world) {
  area.width = std::max(area.width, 1);
  area.height = std::max(area.height, 1);
  const SceneInfo& scene = sceneInfo(settings.scene);
  SceneInputs inputs{world.store, settings.time, settings.count, settings.seed};
  const float aspect = static_cast<float>(area.width) / static_cast<float>(area.height);
  Frame frame{.settings = settings,
              .area = area,
              .camera = cameraOf(settings, inputs, aspect),
              .light = daylightAt(settings.hour),
              .texture = settings.texture == CubeTexture::Auto ? scene.texture : settings.texture,
              .geometry = &world.geometry};
  for (int pane = 0; pane < paneCount(settings); ++pane) {
    frame.paneStore[frame.paneTotal] = placePane(settings, area, pane);
    frame.paneStore[frame.paneTotal++].atmosphere = atmosphereOf(settings, pane, frame.light);
  }
  inputs.cameraAxes = frame.camera.axes;
  inputs.eye = frame.camera.eye / settings.scale;
  world.geometry.begin(settings.scale);
  scene.arrange(inputs, world.geometry);
  // The fit needs the geometry, and what is culled depends on the fit.
  if (const auto fit = settings.variants[0].fit; fit && settings.compare) {
    frame.paneStore[1].atmosphere = cachedExport(world.exports, *fit, frame).fitted;
  }
  if (scene.hasChunks) frame.culling = cullField(frame, world);
  frame.shadowBounds = {world.geometry.shadowBounds.min * settings.scale,
                        world.geometry.shadowBounds.max * settings.scale};
  return frame;
}

}  // namespace foglab
