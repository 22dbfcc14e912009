import * as THREE from 'three';
import { CONTEXT_OPTIONS, readPixels, run } from './canvas.js';
import { cubeCorners, cubeMatrices, EYE } from './row.js';

const canvas = document.createElement('canvas');
const renderer = new THREE.WebGLRenderer({ canvas, ...CONTEXT_OPTIONS });
const stockChunks = { ...THREE.ShaderChunk };
let drawings = 0;

/** @param {import('./row.js').View} view @param {string} code @param {string} variant */
export function draw(view, code, variant) {
  const geometry = new THREE.BufferGeometry();
  geometry.setAttribute('position', new THREE.Float32BufferAttribute(cubeCorners().flat(), 3));
  const material = new THREE.MeshBasicMaterial({ color: `#${view.surface}` });
  // three.js caches programs without looking at the chunks, which a snippet may patch.
  const key = String(drawings++);
  material.customProgramCacheKey = () => key;

  const scene = new THREE.Scene();
  const matrices = cubeMatrices(view.time).map((m) => new THREE.Matrix4().fromArray(m));
  const instanced = new THREE.InstancedMesh(geometry, material, matrices.length);
  matrices.forEach((matrix, i) => {
    instanced.setMatrixAt(i, matrix);
    if (variant === 'instanced') return;
    const mesh = new THREE.Mesh(geometry, material);
    mesh.applyMatrix4(matrix);
    scene.add(mesh);
  });
  if (variant === 'instanced') scene.add(instanced);

  const aspect = view.width / view.height;
  const camera = new THREE.PerspectiveCamera(view.fov, aspect, view.clipNear, view.clipFar);
  camera.position.fromArray(EYE);

  Object.assign(THREE.ShaderChunk, stockChunks);
  run(code, { THREE, scene });
  renderer.setSize(view.width, view.height, false);
  renderer.render(scene, camera);
  return readPixels(canvas);
}
