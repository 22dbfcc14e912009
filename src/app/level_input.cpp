#include "app/level_input.h"

#include "app/browser.h"
#include "app/heap.h"
#include "instruments/survey.h"

namespace foglab {
namespace {

template <typename T>
bool receive(std::vector<T>& array, std::size_t count) {
  if (!heap::hasRoomFor(count * sizeof(T))) return false;
  array = std::vector<T>(count);
  browser::takeBytes(array.data());
  return true;
}

}  // namespace

void startLevel(App& app) { app.nextLevel = {}; }

bool addTexture(App& app, ColourMap map) {
  if (!receive(map.pixels, std::size_t{4} * map.size.x * map.size.y)) return false;
  map.id = nextResourceId();
  app.nextLevel.maps.push_back(std::make_shared<const ColourMap>(std::move(map)));
  if (app.renderer) app.renderer->prepare({.map = app.nextLevel.maps.back()}, app.frame);
  return true;
}

bool addPiece(App& app, Batch piece, std::size_t vertices, std::size_t indices, int map) {
  Mesh mesh;
  if (!receive(mesh.vertices, vertices) || !receive(mesh.indices, indices)) return false;
  piece.mesh = finishMesh(std::move(mesh));
  if (map >= 0) piece.map = app.nextLevel.maps[map];
  // Lighting it at the corners, as the valley is, saves a third of a frame in software.
  if (piece.material == Material::Solid && piece.shading == Shading::Smooth && !piece.map &&
      !piece.doubleSided) {
    piece.material = Material::Lit;
  }
  if (app.renderer) app.renderer->prepare(piece, app.frame);
  app.nextLevel.pieces.push_back(std::move(piece));
  return true;
}

bool finishLevel(App& app, std::string_view name) {
  Level level = std::exchange(app.nextLevel, {});
  struct {
    FirstView view;
    Bounds body;
  } numbers{};
  static_assert(sizeof numbers == 15 * sizeof(float));
  browser::takeBytes(&numbers);
  receive(level.heights, std::size_t{Level::kReliefSide} * Level::kReliefSide);
  level.name = name;
  level.body = numbers.body;
  const auto [succession, isInView] = adoptLevel(std::move(level), numbers.view);
  app.editor.enterLevel(succession);
  // The picture and the link have changed, even if no setting has.
  app.onCanvas = {};
  browser::tell(Request::Changed, "");
  return isInView;
}

}  // namespace foglab
