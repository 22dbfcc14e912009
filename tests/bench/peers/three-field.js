// Fog Lab's field of 100,000 cubes, with its ground and its camera. ?far= sets the far plane.
import { InstancedMesh, Matrix4, Mesh, MeshBasicMaterial, PlaneGeometry } from 'three';
import { createStage } from './three-stage.js';

const COUNT = 100_000;
const SIDE = 320;
const clipFar = Number(new URLSearchParams(location.search).get('far'));
const { scene, camera, geometry, material, run } = await createStage(4, 48, clipFar);
const cubes = new InstancedMesh(geometry, material, COUNT);
const pose = new Matrix4();
for (let i = 0; i < COUNT; i++) {
  pose.makeRotationY(((i * 5) % 13) * 0.24);
  pose.setPosition(((i % SIDE) - SIDE / 2) * 3, 0.5, (Math.floor(i / SIDE) - SIDE / 2) * 3);
  cubes.setMatrixAt(i, pose);
}
const ground = new PlaneGeometry(1080, 1080).rotateX(-Math.PI / 2);
scene.add(cubes, new Mesh(ground, new MeshBasicMaterial({ color: 0x455c78 })));
run((seconds) => {
  const angle = (seconds * 4) / 70;
  camera.position.set(70 * Math.cos(angle), 5, -70 * Math.sin(angle));
  camera.rotation.set(-0.3, angle, 0, 'YXZ');
});
