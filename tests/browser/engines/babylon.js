import { FreeCamera } from '@babylonjs/core/Cameras/freeCamera.js';
import { Engine } from '@babylonjs/core/Engines/engine.js';
import { PBRMaterial } from '@babylonjs/core/Materials/PBR/pbrMaterial.js';
import { StandardMaterial } from '@babylonjs/core/Materials/standardMaterial.js';
import { Color3, Color4 } from '@babylonjs/core/Maths/math.color.js';
import { Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { Mesh } from '@babylonjs/core/Meshes/mesh.js';
import { Scene } from '@babylonjs/core/scene.js';
import { CONTEXT_OPTIONS, readPixels, run } from './canvas.js';
import { EYE, rowPositions } from './row.js';

const canvas = document.createElement('canvas');
const engine = new Engine(canvas, false, { ...CONTEXT_OPTIONS });
const scene = new Scene(engine);
scene.useRightHandedSystem = true;
const camera = new FreeCamera('eye', Vector3.FromArray(EYE), scene);
camera.setTarget(Vector3.Zero());
const row = new Mesh('row', scene);

const standard = new StandardMaterial('standard', scene);
standard.disableLighting = true;
const pbr = new PBRMaterial('pbr', scene);
pbr.unlit = true;
standard.backFaceCulling = pbr.backFaceCulling = false;

/** @param {import('./row.js').View} view @param {string} code @param {string} variant */
export async function draw(view, code, variant) {
  engine.setSize(view.width, view.height);
  camera.fov = (view.fov * Math.PI) / 180;
  camera.minZ = view.clipNear;
  camera.maxZ = view.clipFar;

  const positions = rowPositions(view.time);
  row.setVerticesData('position', positions);
  row.setIndices(Array.from({ length: positions.length / 3 }, (_, i) => i));
  standard.emissiveColor = Color3.FromHexString(`#${view.surface}`);
  pbr.albedoColor = standard.emissiveColor.toLinearSpace();
  row.material = variant === 'pbr' ? pbr : standard;

  run(code, { BABYLON: { Scene, Color3, Color4 }, scene });
  await scene.whenReadyAsync();
  engine.beginFrame();
  scene.render();
  engine.endFrame();
  return readPixels(canvas);
}
