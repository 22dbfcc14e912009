import * as pc from 'playcanvas';
import { CONTEXT_OPTIONS, readPixels, run } from './canvas.js';
import { EYE, rowPositions } from './row.js';

const canvas = document.body.appendChild(document.createElement('canvas'));
const app = new pc.Application(canvas, { graphicsDeviceOptions: { ...CONTEXT_OPTIONS } });

const eye = new pc.Entity('eye');
const camera = /** @type {pc.CameraComponent} */ (eye.addComponent('camera'));
eye.setPosition(new pc.Vec3(EYE));
app.root.addChild(eye);

const material = new pc.StandardMaterial();
material.useLighting = false;
material.useSkybox = false;
material.diffuse = pc.Color.BLACK;

const mesh = new pc.Mesh(app.graphicsDevice);
/** @param {number} time */
function pose(time) {
  const positions = rowPositions(time);
  mesh.setPositions(positions);
  mesh.setNormals(positions.map((_, i) => (i % 3 === 2 ? 1 : 0)));
  mesh.update();
}
pose(0);
const row = new pc.Entity('row');
row.addComponent('render', { meshInstances: [new pc.MeshInstance(mesh, material)] });
app.root.addChild(row);

/** @param {import('./row.js').View} view @param {string} code */
export function draw(view, code) {
  app.graphicsDevice.setResolution(view.width, view.height);
  camera.fov = view.fov;
  camera.nearClip = view.clipNear;
  camera.farClip = view.clipFar;
  pose(view.time);
  material.emissive = new pc.Color().fromString(`#${view.surface}`);
  material.update();

  run(code, { pc, app });
  app.update(0);
  app.render();
  return readPixels(canvas);
}
