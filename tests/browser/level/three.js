// Runs in a page of its own: a .glb as three.js's GLTFLoader shows it from the file's camera.
import * as THREE from 'three';
import { MeshoptDecoder } from 'three/addons/libs/meshopt_decoder.module.js';
import { DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { CONTEXT_OPTIONS, operatorFor, readPixels, run } from '../engines/canvas.js';
import { operatorsIn } from '../engines/three-scene.js';

const loader = new GLTFLoader().setDRACOLoader(new DRACOLoader()).setMeshoptDecoder(MeshoptDecoder);
const renderer = new THREE.WebGLRenderer(CONTEXT_OPTIONS);
const scene = new THREE.Scene();
let camera;

window.three = {
  async load(base64, { width, height }) {
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const gltf = await loader.parseAsync(bytes.buffer, '');
    scene.clear().add(gltf.scene).updateMatrixWorld();
    [camera] = gltf.cameras;
    camera.aspect = width / height;
    camera.updateProjectionMatrix();
    renderer.setSize(width, height, false);
  },

  /** `code` sets up the fog. */
  draw(code, project) {
    scene.fog = null;
    renderer.toneMapping = operatorFor(project, operatorsIn(THREE));
    run(code, { THREE, scene });
    renderer.render(scene, camera);
    return readPixels(renderer.domElement);
  },

  /** What lies under the middle of each pixel, as reference.js describes a point. */
  cast(pixels) {
    const { width, height } = renderer.domElement;
    const caster = new THREE.Raycaster();
    return pixels.map(({ x, y }) => {
      const through = { x: (2 * x + 1) / width - 1, y: 1 - (2 * y + 1) / height };
      caster.setFromCamera(through, camera);
      const [{ point, distance }] = caster.intersectObject(scene);
      const depth = -point.clone().applyMatrix4(camera.matrixWorldInverse).z;
      const forward = camera.getWorldDirection(new THREE.Vector3());
      return {
        depth,
        distance,
        point: [...point],
        eye: [...caster.ray.origin],
        forward: [...forward],
      };
    });
  },
};
