// A level in three.js, under a sun, a sky light and fog. ?lambert swaps GLTFLoader's PBR materials
// for ones that are as plain as Fog Lab's.
import {
  DirectionalLight,
  FogExp2,
  HemisphereLight,
  Mesh,
  MeshLambertMaterial,
  Raycaster,
} from 'three';
import { createStage } from './three-stage.js';

const stage = await createStage(1, 13);
const { scene, renderer } = stage;
let { camera } = stage;
// Like Fog Lab, it has drawn a cube before the level arrives.
const cube = new Mesh(stage.geometry, stage.material);
renderer.render(scene.add(cube), camera);

function simplify(level) {
  const plain = new Map();
  level.traverse((mesh) => {
    if (!mesh.material) return;
    const { color, map, vertexColors } = mesh.material;
    if (!plain.has(mesh.material)) {
      plain.set(mesh.material, new MeshLambertMaterial({ color, map, vertexColors }));
    }
    mesh.material = plain.get(mesh.material);
  });
}

async function draw() {
  await new Promise(requestAnimationFrame);
  renderer.render(scene, camera);
}

window.viewer = {
  async load(file) {
    // Like Fog Lab's reader, the loader is downloaded when a level arrives.
    const [{ GLTFLoader }, bytes] = await Promise.all([
      import('three/addons/loaders/GLTFLoader.js'),
      file.arrayBuffer(),
    ]);
    const gltf = await new GLTFLoader().parseAsync(bytes, '');
    if (location.search === '?lambert') simplify(gltf.scene);
    const sun = new DirectionalLight(0xffe0b0, 2.5);
    sun.position.set(-2, 1, -1);
    scene.clear().add(gltf.scene, sun, new HemisphereLight(0xcce6ff, 0x404030));
    scene.fog = new FogExp2(0xcce6ff, 0.002);
    [camera] = gltf.cameras;
    camera.aspect = innerWidth / innerHeight;
    camera.updateProjectionMatrix();
    await draw();
  },
  draw,
  probe(x, y) {
    const caster = new Raycaster();
    caster.setFromCamera({ x: (2 * x) / innerWidth - 1, y: 1 - (2 * y) / innerHeight }, camera);
    return caster.intersectObject(scene)[0];
  },
};
