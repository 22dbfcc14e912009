import { TargetCamera } from '@babylonjs/core/Cameras/targetCamera.js';
import { Engine } from '@babylonjs/core/Engines/engine.js';
import { StandardMaterial } from '@babylonjs/core/Materials/standardMaterial.js';
import { Texture } from '@babylonjs/core/Materials/Textures/texture.js';
import { Color3 } from '@babylonjs/core/Maths/math.color.js';
import { Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { CreateBox } from '@babylonjs/core/Meshes/Builders/boxBuilder.js';
import { Scene } from '@babylonjs/core/scene.js';
import { anglesOf, CUBES, positionOf } from './row.js';

const engine = new Engine(document.querySelector('canvas'), true);
const scene = new Scene(engine);
scene.useRightHandedSystem = true;
scene.fogColor = Color3.FromHexString('#cce6ff');
scene.clearColor = scene.fogColor.toColor4();
Object.assign(scene, { fogMode: Scene.FOGMODE_LINEAR, fogStart: 1.1, fogEnd: 13 });
const camera = new TargetCamera('eye', new Vector3(0, 0, 2), scene);
Object.assign(camera, { fov: Math.PI / 3, minZ: 0.1, maxZ: 2000 });
camera.setTarget(Vector3.Zero());

const material = new StandardMaterial('tile', scene);
material.disableLighting = true;
material.emissiveTexture = new Texture('tile.png', scene);
const box = CreateBox('cube', {}, scene);
box.material = material;
const cubes = Array.from({ length: CUBES }, (_, i) => (i === 0 ? box : box.clone()));
for (const [i, cube] of cubes.entries()) {
  cube.position.set(...positionOf(i));
  cube.rotationQuaternion = new Quaternion();
}

engine.runRenderLoop(() => {
  for (let i = 0; i < CUBES; i++) {
    const [x, y] = anglesOf(i, performance.now() / 1000);
    const [sx, cx, sy, cy] = [Math.sin(x / 2), Math.cos(x / 2), Math.sin(y / 2), Math.cos(y / 2)];
    cubes[i].rotationQuaternion.set(sx * cy, cx * sy, sx * sy, cx * cy);
  }
  scene.render();
});
