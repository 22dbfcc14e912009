#include "export/exact/three_shared.h"

#include "export/exact/fog_functions.h"
#include "fit/envelope.h"
#include "text/source.h"

namespace foglab {

bool hasAces(const ExportSubject& subject) { return subject.project.tonemap == ToneMap::Aces; }

std::string screenFunctions(const ExportSubject& subject) {
  const bool aces = hasAces(subject);
  // Light above white is kept, for a bloom pass to find.
  return join({"vec3 toScreen(vec3 light, float exposure) {\n  return linearToSrgb(max(",
               aces ? "hillAces(light * exposure / 0.6)" : "light",
               ", 0.0));\n}\n\nvec3 toLight(vec3 onScreen, float exposure) {\n  return ",
               aces ? "inverseHillAces(srgbToLinear(onScreen)) * 0.6 / max(exposure, 1e-3)"
                    : "srgbToLinear(onScreen)",
               ";\n}\n\n"});
}

std::string foggedFunction(const ExportSubject& subject) {
  const DrawnFog& fog = subject.atmosphere.fog;
  return join({colourFunction(fog), "vec3 fogged(vec3 colour, float F, vec3 worldRay, vec2 pixel",
               skyParameter(fog), ") {\n", mixStatements(subject, "worldRay", "pixel"), "}\n\n"});
}

bool needsBackdrop(const ExportSubject& subject) {
  return backgroundVaries(subject) || (hasAces(subject) && !subject.hasSky);
}

std::string backgroundCode(const ExportSubject& subject, const std::string& material) {
  std::string code = "scene.getObjectByName('Fog Lab backdrop')?.removeFromParent();\n";
  if (!subject.hasSky) code += "scene.background = new THREE.Color(0x@background@);\n";
  if (!needsBackdrop(subject)) return code;
  return join({code,
               "// A clear colour will not do, so a quad at the far plane draws the background.\n"
               "// It has no size of its own, which keeps it out of raycasts and bounding boxes.\n"
               "const backdrop = new THREE.Mesh(new THREE.PlaneGeometry(0, 0), ",
               material,
               ");\n"
               "Object.assign(backdrop.material, { depthWrite: false, allowOverride: false });\n"
               "Object.assign(backdrop, { name: 'Fog Lab backdrop', frustumCulled: false, "
               "renderOrder: -1e9 });\n"
               "backdrop.geometry.boundingBox = new THREE.Box3();\n"
               "scene.add(backdrop);\n"});
}

}  // namespace foglab
