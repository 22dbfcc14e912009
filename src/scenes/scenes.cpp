#include "scenes/scenes.h"

namespace foglab {
namespace {

struct SceneRow {
  Scene id;
  const SceneInfo* info;
};
constexpr auto kScenes = std::to_array<SceneRow>({
    {Scene::Cube, &kCubeScene},
    {Scene::Row, &kRowScene},
    {Scene::Ring, &kRingScene},
    {Scene::Valley, &kValleyScene},
    {Scene::Stone, &kStoneScene},
    {Scene::Floor, &kFloorScene},
    {Scene::Quads, &kQuadsScene},
    {Scene::Field, &kFieldScene},
    {Scene::Lanterns, &kLanternsScene},
    {Scene::Own, &ownScene},
});
static_assert(followsEnum(kScenes));

}  // namespace

std::span<const SceneInfo> scenes() {
  static const auto all = [] {
    std::array<SceneInfo, kScenes.size()> infos{};
    for (std::size_t i = 0; i < infos.size(); ++i) infos[i] = *kScenes[i].info;
    return infos;
  }();
  return all;
}

const SceneInfo& sceneInfo(Scene scene) { return *kScenes[static_cast<std::size_t>(scene)].info; }

}  // namespace foglab
