// Projects that are set up, and have drawn, before a drop-in arrives. Each function takes the
// drop-in as CommonJS, and gives pictures in base64.
import * as THREE from 'three';
import { Reflector } from 'three/addons/objects/Reflector.js';
import { run } from '../engines/canvas.js';
import { cubeMatrices } from '../engines/row.js';
import { cameraOf, VIEW } from '../exact/view.js';
import { drawApp } from './fiber.js';
import { drawerOf } from './projects.js';
import { FOGGED, SPARED } from './things.js';

function load(code, three = THREE) {
  const module = {};
  run(code, { module, require: () => three });
  return module.exports.addFog;
}

function sceneOf(...objects) {
  const scene = new THREE.Scene().add(...objects);
  scene.background = new THREE.Color('#ff00ff');
  return scene;
}

function rowOf(view, material) {
  const row = new THREE.InstancedMesh(new THREE.BoxGeometry(), material, 40);
  for (const [i, matrix] of cubeMatrices(view.time).entries()) {
    row.setMatrixAt(i, new THREE.Matrix4().fromArray(matrix));
  }
  row.scale.setScalar(view.scale);
  return row;
}
const plainRow = (view) => rowOf(view, new THREE.MeshBasicMaterial({ color: `#${view.surface}` }));

/** The row with a colour for each face, to tell where the edges are. */
export function faces(view) {
  const shade = (face) => new THREE.MeshBasicMaterial({ color: 0xff00ff + face * 0x3000 });
  const row = rowOf(view, [0, 1, 2, 3, 4, 5].map(shade));
  for (let i = 0; i < row.count; i++) row.setColorAt(i, new THREE.Color((i + 1) / 40, 1, 0));
  return [drawerOf({}, sceneOf(row), cameraOf(view))()];
}

/** Before the fog, with it, after each `set`, and after `remove`. */
function lifeOf(draw, scene, code, changes) {
  const pictures = [draw()];
  const fog = load(code)(scene);
  pictures.push(draw());
  for (const change of changes) {
    fog.set(change);
    pictures.push(draw());
  }
  fog.remove();
  return [...pictures, draw()];
}

export function row(code, project, view, ...changes) {
  const scene = sceneOf(plainRow(view));
  if (project.had === 'Fog') scene.fog = new THREE.Fog(0x00ff00, 1, 4);
  if (project.had === 'FogExp2') scene.fog = new THREE.FogExp2(0x00ff00, 0.3);
  return lifeOf(drawerOf(project, scene, cameraOf(view)), scene, code, changes);
}

export const fiber = (code, view, usage) => drawApp(view, load(code), usage);

/**
 * A sky that is a picture: as the background, or on a mesh as Sky.js has it. A black thing that
 * takes no fog stands before its lower edge.
 */
export function sky(code, project, { eye, pitch, pixels }) {
  const bytes = Uint8Array.from(atob(pixels), (letter) => letter.charCodeAt(0));
  const map = new THREE.DataTexture(bytes, VIEW.width, VIEW.height);
  Object.assign(map, { colorSpace: THREE.SRGBColorSpace, flipY: true, needsUpdate: true });
  const camera = cameraOf(VIEW);
  camera.position.fromArray(eye);
  camera.rotation.x = pitch;
  const black = new THREE.MeshBasicMaterial({ color: 0, fog: false });
  const thing = new THREE.Mesh(new THREE.PlaneGeometry(9, 9).translate(0, -57, -100), black);
  const scene = sceneOf(camera.add(thing));
  if (project.skyMesh) {
    const height = 2 * Math.tan((VIEW.fov * Math.PI) / 360);
    const material = new THREE.MeshBasicMaterial({ map, fog: false, depthWrite: false });
    const plane = new THREE.PlaneGeometry(height * camera.aspect, height).translate(0, 0, -1);
    camera.add(Object.assign(new THREE.Mesh(plane, material), { renderOrder: -1 }));
  } else {
    scene.background = map;
  }
  return lifeOf(drawerOf(project, scene, camera), scene, code, []);
}

/** One thing of each kind, in a line 6 units from the camera. */
function layOut(kinds, y) {
  return Object.entries(kinds).map(([name, make], i, all) => {
    const object = Object.assign(make(), { name });
    object.position.set(1.1 * (i - all.length / 2 + 0.5), y, -4);
    return object;
  });
}
const placesOf = (objects) => objects.map(({ name, position }) => [name, position.toArray()]);

function litScene(...objects) {
  const sun = new THREE.DirectionalLight(0xffffff, 2);
  sun.position.set(1, 2, 3);
  return sceneOf(sun, new THREE.AmbientLight(0xffffff, 0.5), ...objects);
}

/** One row of things is there before the fog, and one comes after its first frame. */
export function things(code, [first, second], change) {
  const [early, late] = [layOut(FOGGED, 1), layOut(FOGGED, -1)];
  const scene = litScene(...early);
  const draw = drawerOf({}, scene, cameraOf(VIEW));
  const before = draw();
  const fog = load(code)(scene);
  draw();
  scene.add(...late);
  const fogged = draw();
  fog.set(change);
  const changed = draw();
  fog.remove();
  scene.remove(...late);
  const after = draw();
  // Without fog, in front of each of the fog's colours.
  scene.add(...late);
  const clear = [first, second].map((hex) => {
    scene.background = new THREE.Color(hex);
    return draw();
  });
  return {
    places: placesOf([...early, ...late]),
    pictures: [before, after, fogged, changed, ...clear],
  };
}

/** Custom shaders in the fogged scene. */
export function spared(code, hasFog) {
  const objects = layOut(SPARED, 0);
  const scene = litScene(...objects);
  if (hasFog) scene.fog = new THREE.Fog(0x2060ff, 2, 12);
  const draw = drawerOf({}, scene, cameraOf(VIEW));
  const before = draw();
  const fog = load(code)(scene);
  // They are compiled again, from the chunks as they now are.
  for (const { material } of objects) material.dispose();
  const fogged = draw();
  fog.remove();
  return { places: placesOf(objects), pictures: [before, fogged] };
}

/** A second scene, before and after the first gets fog. They share the row's material. */
export function otherScene(code, view, hasFog) {
  const row = plainRow(view);
  const [scene, other] = [sceneOf(row), litScene(row.clone(), ...layOut(FOGGED, 2))];
  if (hasFog) other.fog = new THREE.Fog(0x2060ff, 2, 12);
  const [draw, drawOther] = [scene, other].map((it) => drawerOf({}, it, cameraOf(view)));
  const before = drawOther();
  load(code)(scene);
  const first = draw();
  other.traverse(({ material }) => material?.dispose?.());
  return [before, drawOther(), first, draw()];
}

/** Scenes that share a material, with fog from one file, the same again, and another file. */
export function threeFogs(code, otherCode, view, change) {
  const row = plainRow(view);
  const scenes = [0, 1, 2].map(() => sceneOf(row.clone()));
  const addFog = load(code);
  addFog(scenes[0]);
  addFog(scenes[1]).set(change);
  load(otherCode)(scenes[2]);
  const draws = scenes.map((scene) => drawerOf({}, scene, cameraOf(view)));
  for (const draw of draws) draw();
  return draws.map((draw) => draw());
}

/** The row, drawn after a mirror that shows nothing has drawn the scene for itself. */
export function mirror(code, view) {
  const glass = new Reflector(new THREE.PlaneGeometry(), { textureWidth: 8, textureHeight: 8 });
  Object.assign(glass.material, { colorWrite: false, depthWrite: false });
  glass.renderOrder = -1;
  const scene = sceneOf(glass, plainRow(view));
  return lifeOf(drawerOf({}, scene, cameraOf(view)), scene, code, []);
}

/** What rays hit and the scene's bounds, before and with the fog; and its children afterwards. */
export function queries(code, view) {
  const scene = sceneOf(plainRow(view));
  const raycaster = new THREE.Raycaster();
  raycaster.setFromCamera({ x: 0, y: 0 }, cameraOf(view));
  const ask = () => ({
    hits: raycaster.intersectObject(scene).length,
    bounds: new THREE.Box3().setFromObject(scene),
  });
  const before = ask();
  const fog = load(code)(scene);
  const fogged = ask();
  fog.remove();
  return { before, fogged, children: scene.children.length };
}

export const setIn = (code, change) => load(code)(new THREE.Scene()).set(change);

export const addIn = (code, REVISION) => void load(code, { ...THREE, REVISION })(new THREE.Scene());
