import { DynamicDrawUsage, InstancedMesh, Object3D } from 'three';
import { anglesOf, CUBES, positionOf } from './row.js';
import { createStage } from './three-stage.js';

const { scene, geometry, material, run } = await createStage(1.1, 13);
const cubes = new InstancedMesh(geometry, material, CUBES);
cubes.instanceMatrix.setUsage(DynamicDrawUsage);
cubes.frustumCulled = false;
scene.add(cubes);
const pose = new Object3D();
run((seconds) => {
  for (let i = 0; i < CUBES; i++) {
    pose.position.set(...positionOf(i));
    pose.rotation.set(...anglesOf(i, seconds));
    pose.updateMatrix();
    cubes.setMatrixAt(i, pose.matrix);
  }
  cubes.instanceMatrix.needsUpdate = true;
});
