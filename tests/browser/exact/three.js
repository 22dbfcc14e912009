// three.js projects, each set up before an export is pasted into it.
import * as WEBGL from 'three';
import { run } from '../engines/canvas.js';
import { cubeCorners, cubeMatrices } from '../engines/row.js';
import { openProject } from './renderers.js';
import { SCENES } from './scenes.js';
import { cameraOf } from './view.js';

export function rowOf(THREE, view, material, instanced) {
  const geometry = new THREE.BufferGeometry();
  geometry.setAttribute('position', new THREE.Float32BufferAttribute(cubeCorners().flat(), 3));
  const matrices = cubeMatrices(view.time).map((m) => new THREE.Matrix4().fromArray(m));
  const row = instanced ? new THREE.InstancedMesh(geometry, material, 40) : new THREE.Group();
  for (const [i, matrix] of matrices.entries()) {
    if (instanced) {
      row.setMatrixAt(i, matrix);
    } else {
      row.add(new THREE.Mesh(geometry, material));
      row.children[i].applyMatrix4(matrix);
    }
  }
  row.scale.setScalar(view.scale);
  return row;
}

// A clear pane just in front of the camera, which neither bends nor reflects.
function glassBefore(THREE, camera) {
  const material = new THREE.MeshPhysicalMaterial({ transmission: 1, roughness: 0, ior: 1 });
  material.fog = false;
  material.specularIntensity = 0;
  const pane = new THREE.Mesh(new THREE.PlaneGeometry(20, 20), material);
  pane.position.z = -1.5 * camera.near;
  return camera.add(pane);
}

// three.js keeps a program for as long as a material has it, whatever happens to the chunks.
const dispose = (scene) => scene.traverse(({ material }) => material?.dispose());

/** The row with a colour for each face or each triangle, to tell where the edges are. */
export async function faces(view, byTriangle) {
  const { THREE, draw } = await openProject({ via: 'canvas' }, view);
  const row = rowOf(THREE, view, new THREE.MeshBasicMaterial({ vertexColors: true }), true);
  const corners = byTriangle ? 3 : 6;
  const shades = cubeCorners().flatMap((_, i) => [1, (1 + Math.floor(i / corners)) / 12, 0]);
  row.geometry.setAttribute('color', new THREE.Float32BufferAttribute(shades, 3));
  for (let i = 0; i < row.count; i++) row.setColorAt(i, new THREE.Color((i + 1) / 40, 1, 0));
  return draw(new THREE.Scene().add(row), cameraOf(view));
}

/**
 * The row in each of the surface colours: without fog, and then with the code pasted in.
 * `project.had` is the fog that it has so far, and `project.pasted` an earlier export.
 */
export async function row(project, view, surfaces, code) {
  const { THREE, draw } = await openProject(project, view);
  const material = new THREE.MeshBasicMaterial();
  const camera = cameraOf(view);
  const scene = new THREE.Scene().add(rowOf(THREE, view, material, project.instanced));
  async function drawEach() {
    const pictures = [];
    for (const hex of surfaces) {
      material.color.set(`#${hex}`);
      pictures.push(await draw(scene, camera));
    }
    return pictures;
  }
  const clear = await drawEach();
  if (project.glass) scene.add(glassBefore(THREE, camera));
  if (project.had) {
    scene.fog = new THREE[project.had](0xff00ff);
    scene.background = new THREE.Color(0x00ff00);
    await draw(scene, camera);
  }
  run((project.pasted ?? '') + code, { THREE, scene });
  const fogged = await drawEach();
  dispose(scene);
  return { clear, fogged };
}

/** A scene of scenes.js and its report, before and after the code is pasted. */
export async function beforeAndAfter(project, view, name, code) {
  const { THREE, draw } = await openProject(project, view);
  const scene = new THREE.Scene();
  const camera = cameraOf(view);
  const report = SCENES[name](THREE, scene, camera, project.sky);
  const look = async () => ({ pixels: await draw(scene, camera), report: await report?.(draw) });
  const before = await look();
  run(code, { THREE: project.importsWebGl ? WEBGL : THREE, scene });
  const after = await look();
  dispose(scene);
  return { before, after };
}
