// WebGPURenderer projects, each set up and drawn before the TSL drop-in arrives.
import * as TSL from 'three/tsl';
import * as THREE from 'three/webgpu';
import { run } from '../engines/canvas.js';
import { openProject } from './renderers.js';
import { SCENES } from './scenes.js';
import { rowOf } from './three.js';
import { cameraOf } from './view.js';

/** The addFog of a drop-in that is given as CommonJS. */
function load(code, changes) {
  const module = {};
  const imports = { 'three/webgpu': { ...THREE, ...changes }, 'three/tsl': TSL };
  run(code, { module, require: (name) => imports[name] });
  return module.exports.addFog;
}

/** A scene with a fog and a background of its own, which the drop-in must hide and give back. */
function ownScene() {
  const scene = new THREE.Scene();
  scene.fog = new THREE.Fog(0xff00ff, 1, 30);
  scene.background = new THREE.Color(0x00ff00);
  scene.backgroundNode = TSL.vec3(TSL.screenUV, 0);
  scene.backgroundIntensity = 0.5;
  return scene;
}

/** The row in each of the surface colours. */
export async function row(project, view, surfaces, code) {
  const { draw } = await openProject(project, view);
  const material = new THREE.MeshBasicMaterial();
  const scene = ownScene().add(rowOf(THREE, view, material, true));
  const fog = load(code)(scene);
  const pictures = [];
  for (const hex of surfaces) {
    material.color.set(`#${hex}`);
    pictures.push(await draw(scene, cameraOf(view)));
  }
  fog.remove();
  return pictures;
}

// Each is a unit square that faces the camera, with its middle at the origin.
const square = () => new THREE.PlaneGeometry();
const color = 0x905020;
const KINDS = {
  lit: () => new THREE.Mesh(square(), new THREE.MeshStandardMaterial({ color })),
  instanced() {
    const material = new THREE.MeshLambertMaterial({ color });
    const mesh = new THREE.InstancedMesh(square().translate(0, 3, 4), material, 1);
    mesh.setMatrixAt(0, new THREE.Matrix4().makeTranslation(0, -3, -4));
    return mesh;
  },
  skinned() {
    const geometry = square().translate(0, 3, 4);
    const four = (values) => [0, 1, 2, 3].flatMap(() => values);
    geometry.setAttribute('skinIndex', new THREE.Uint16BufferAttribute(four([0, 0, 0, 0]), 4));
    geometry.setAttribute('skinWeight', new THREE.Float32BufferAttribute(four([1, 0, 0, 0]), 4));
    const mesh = new THREE.SkinnedMesh(geometry, new THREE.MeshLambertMaterial({ color }));
    const bone = new THREE.Bone();
    mesh.add(bone).bind(new THREE.Skeleton([bone]));
    bone.position.set(0, -3, -4);
    return Object.assign(mesh, { frustumCulled: false });
  },
  transparent: () =>
    new THREE.Mesh(
      square(),
      new THREE.MeshLambertMaterial({ color, transparent: true, opacity: 0.6 }),
    ),
  points() {
    // WebGPU draws a point as one pixel, so there are several for each.
    const grid = new THREE.PlaneGeometry(1, 1, 40, 40).setIndex(null);
    return new THREE.Points(grid, new THREE.PointsMaterial({ color }));
  },
  sprite: () => new THREE.Sprite(new THREE.SpriteMaterial({ color })),
  additive: () =>
    new THREE.Sprite(new THREE.SpriteMaterial({ color, blending: THREE.AdditiveBlending })),
};

/**
 * A lit scene with two things at each of `places`, {kind, early, late}: one from the start, and one
 * that comes after the fog. `clear` holds its pictures without any fog, on each background.
 */
export async function things(project, view, places, code, changes, backgrounds) {
  const { draw } = await openProject(project, view);
  const camera = cameraOf(view);
  const scene = ownScene().add(new THREE.AmbientLight(0xffffff, 0.5));
  scene.add(new THREE.DirectionalLight(0xffffff, 2).translateZ(3));
  const add = (when) =>
    places.map((place) => {
      const thing = KINDS[place.kind]();
      thing.position.fromArray(place[when]);
      scene.add(thing);
      return thing;
    });
  add('early');
  const before = await draw(scene, camera);
  const fog = load(code)(scene);
  await draw(scene, camera);
  const late = add('late');
  const fogged = [await draw(scene, camera)];
  fog.set(changes);
  fogged.push(await draw(scene, camera));
  fog.remove();
  for (const thing of late) thing.visible = false;
  const removed = await draw(scene, camera);

  for (const thing of late) thing.visible = true;
  Object.assign(scene, { fog: null, backgroundNode: null });
  const clear = [];
  for (const hex of backgrounds) {
    scene.background.set(`#${hex}`);
    clear.push(await draw(scene, camera));
  }
  return { before, fogged, removed, clear };
}

/** The valley's camera, under a sky with these pixels: the scene's background, or a mesh. */
export async function sky(project, view, base64, code) {
  const { draw } = await openProject(project, view);
  const camera = cameraOf(view);
  camera.rotation.x += 0.04;
  camera.position.set(0, 0, 160).applyEuler(camera.rotation).y += 32 + view.lift;
  const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
  const map = new THREE.DataTexture(bytes, view.width, view.height);
  Object.assign(map, { colorSpace: THREE.SRGBColorSpace, needsUpdate: true });
  const scene = new THREE.Scene();
  const skyNode = TSL.texture(map, TSL.screenUV);
  if (project.mesh) {
    const material = new THREE.MeshBasicNodeMaterial({ fog: false, depthWrite: false });
    Object.assign(material, { colorNode: skyNode, side: THREE.BackSide });
    scene.add(new THREE.Mesh(new THREE.SphereGeometry(900), material));
  } else {
    scene.backgroundNode = skyNode;
  }
  // In the bottom left corner, where the layer over the sky must not cover it.
  const black = new THREE.MeshBasicMaterial({ color: 0, fog: false });
  const tile = new THREE.Mesh(new THREE.PlaneGeometry(100, 100), black);
  const slope = Math.tan((view.fov * Math.PI) / 360);
  tile.position.set(-slope * camera.aspect, -slope, -1).multiplyScalar(500);
  scene.add(camera.add(tile));
  const before = await draw(scene, camera);
  const fog = load(code)(scene);
  const fogged = await draw(scene, camera);
  fog.remove();
  return { before, fogged, removed: await draw(scene, camera) };
}

/** What rays, bounds, a scene with three.js's fog and one with another drop-in's show. */
export async function bystanders(project, view, code) {
  const { draw } = await openProject(project, view);
  const addFog = load(code);
  const camera = cameraOf(view);
  const scene = new THREE.Scene();
  const report = SCENES.bystanders(THREE, scene, camera);
  const twin = scene.clone();
  addFog(twin);
  const look = async () => ({
    pixels: await draw(scene, camera),
    others: [await report(draw), await draw(twin, camera)],
  });
  const before = await look();
  addFog(scene).set({ color: '#ff0000', density: 2 });
  return { before, after: await look() };
}

/** Adds the fog, to a three.js with these changes, sets it and draws. */
export async function use(project, view, code, threeChanges, changes) {
  const { draw } = await openProject(project, view);
  const scene = new THREE.Scene();
  load(code, threeChanges)(scene).set(changes);
  await draw(scene, cameraOf(view));
}
