#include <array>

#include "export/export.h"

namespace foglab {
namespace {

constexpr auto kTargets = std::to_array<ExportTargetInfo>({
    {ExportTarget::Glsl,
     {"glsl", "GLSL", "The lab's own shader functions, with your values baked in."}},
    {ExportTarget::Three,
     {"three", "three.js", "three.js's built-in fog, fitted to this picture."},
     Engine::Three},
    {ExportTarget::ThreeExact,
     {"three-exact", "three exact", "A patch of three.js's fog shader that draws the lab's fog."}},
    {ExportTarget::ThreeTsl,
     {"three-tsl", "three TSL", "A fog node that draws the lab's fog in WebGPURenderer."}},
    {ExportTarget::Babylon,
     {"babylon", "Babylon", "Babylon's fog on StandardMaterial, fitted to this picture."},
     Engine::Babylon},
    {ExportTarget::BabylonPbr,
     {"babylon-pbr", "Babylon PBR", "Babylon's fog on PBRMaterial, fitted to this picture."},
     Engine::BabylonPbr},
    {ExportTarget::PlayCanvas,
     {"playcanvas", "PlayCanvas", "PlayCanvas's built-in fog, fitted to this picture."},
     Engine::PlayCanvas},
    {ExportTarget::Godot,
     {"godot", "Godot 4", "Godot's built-in fog, fitted to this picture."},
     Engine::Godot},
    {ExportTarget::Unity,
     {"unity", "Unity", "Unity's built-in fog, fitted to this picture but never run in Unity."},
     Engine::Unity},
});
static_assert(followsEnum(kTargets));

}  // namespace

std::span<const ExportTargetInfo> targets() { return kTargets; }

const ExportTargetInfo& targetInfo(ExportTarget target) {
  return kTargets[static_cast<std::size_t>(target)];
}

}  // namespace foglab
