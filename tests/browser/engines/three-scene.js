// The project that both of three.js's renderers draw.
import { CHECKER, install, keepingPlanes, operatorFor, operatorsOf } from './canvas.js';
import { cubeMatrices, EYE } from './row.js';

// CustomToneMapping is the project's own function.
export const operatorsIn = (THREE) =>
  operatorsOf(THREE, /^(?!Custom)([A-Z]\w*)ToneMapping$/, { no: 'none', acesfilmic: 'aces' });

export function setUp(THREE, renderer, view, code) {
  const scene = new THREE.Scene();
  scene.background = new THREE.Color('#ff00ff');
  let material = new THREE.MeshBasicMaterial({ color: `#${view.surface}` });
  if (view.lit) {
    const map = new THREE.DataTexture(CHECKER, 2, 2);
    map.needsUpdate = true;
    material = new THREE.MeshStandardMaterial({ map });
    const sun = new THREE.DirectionalLight(0xffffff, 2);
    sun.position.set(1, 2, 3);
    scene.add(sun, new THREE.AmbientLight(0xffffff, 0.5));
  }
  const matrices = cubeMatrices(view.time);
  const row = new THREE.InstancedMesh(new THREE.BoxGeometry(), material, matrices.length);
  for (const [i, m] of matrices.entries()) row.setMatrixAt(i, new THREE.Matrix4().fromArray(m));
  row.scale.setScalar(view.scale);
  scene.add(row);

  const aspect = view.width / view.height;
  const camera = new THREE.PerspectiveCamera(view.fov, aspect, view.clipNear, view.clipFar);
  camera.position.fromArray(EYE).multiplyScalar(view.scale);
  scene.add(camera);
  renderer.toneMapping = operatorFor(view, operatorsIn(THREE));
  renderer.toneMappingExposure = view.exposure ?? 1;
  renderer.setSize(view.width, view.height, false);
  const remove = keepingPlanes(camera, ['near', 'far'], () =>
    install(code, { THREE, scene }, scene),
  );
  return { scene, camera, remove };
}
