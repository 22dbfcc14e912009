import * as pc from 'playcanvas';
import {
  CHECKER,
  CONTEXT_OPTIONS,
  install,
  keepingPlanes,
  operatorFor,
  operatorsOf,
  readPixels,
} from './canvas.js';
import { EYE, rowSurface } from './row.js';

const canvas = document.body.appendChild(document.createElement('canvas'));
const app = new pc.Application(canvas, { graphicsDeviceOptions: { ...CONTEXT_OPTIONS } });

function entityWith(component, options) {
  const entity = new pc.Entity();
  entity.addComponent(component, options);
  app.root.addChild(entity);
  return entity;
}

const eye = entityWith('camera');
const { camera } = eye;
const frame = new pc.CameraFrame(app, camera);
entityWith('light').setEulerAngles(50, 20, 0);
app.scene.ambientLight.set(0.3, 0.3, 0.3);

const unlit = Object.assign(new pc.StandardMaterial(), {
  useLighting: false,
  useSkybox: false,
  diffuse: pc.Color.BLACK,
});
const lit = new pc.StandardMaterial();
lit.diffuseMap = new pc.Texture(app.graphicsDevice, {
  width: 2,
  height: 2,
  format: pc.PIXELFORMAT_SRGBA8,
  mipmaps: false,
  levels: [CHECKER],
});
lit.update();

const mesh = new pc.Mesh(app.graphicsDevice);
function pose(view) {
  const { positions, normals, uvs } = rowSurface(view);
  mesh.setPositions(positions);
  mesh.setNormals(normals);
  mesh.setUvs(0, uvs);
  mesh.update();
}
pose({ time: 0, scale: 1 });
const row = new pc.MeshInstance(mesh, unlit);
row.cull = false;
entityWith('render', { meshInstances: [row] });

export const operators = operatorsOf(pc, /^TONEMAP_(.*)/);

export function start(view, code) {
  app.graphicsDevice.setResolution(view.width, view.height);
  eye.setPosition(new pc.Vec3(EYE).mulScalar(view.scale));
  const toneMapping = operatorFor(view, operators);
  app.scene.exposure = view.exposure ?? 1;
  Object.assign(camera, {
    fov: view.fov,
    nearClip: view.clipNear,
    farClip: view.clipFar,
    toneMapping,
  });
  frame.enabled = view.post;
  frame.rendering.toneMapping = toneMapping;
  frame.update();
  pose(view);
  unlit.emissive = new pc.Color().fromString(`#${view.surface}`);
  unlit.update();
  row.material = view.lit ? lit : unlit;
  app.scene.fog.type = pc.FOG_NONE;
  camera.clearColor = pc.Color.MAGENTA;

  const remove = keepingPlanes(camera, ['nearClip', 'farClip'], () =>
    install(code, { pc, app }, app),
  );
  const render = () => {
    app.update(0);
    app.render();
  };
  return { render, read: (size) => readPixels(canvas, size), remove };
}
