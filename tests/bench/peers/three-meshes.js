import { Mesh } from 'three';
import { anglesOf, CUBES, positionOf } from './row.js';
import { createStage } from './three-stage.js';

const { scene, geometry, material, run } = await createStage(1.1, 13);
const cubes = Array.from({ length: CUBES }, () => new Mesh(geometry, material));
for (const [i, cube] of cubes.entries()) cube.position.set(...positionOf(i));
scene.add(...cubes);
run((seconds) => {
  for (let i = 0; i < CUBES; i++) cubes[i].rotation.set(...anglesOf(i, seconds));
});
