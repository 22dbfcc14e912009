import { FreeCamera } from '@babylonjs/core/Cameras/freeCamera.js';
import { Engine } from '@babylonjs/core/Engines/engine.js';
import { HemisphericLight } from '@babylonjs/core/Lights/hemisphericLight.js';
import { ImageProcessingConfiguration } from '@babylonjs/core/Materials/imageProcessingConfiguration.js';
import { PBRMaterial } from '@babylonjs/core/Materials/PBR/pbrMaterial.js';
import { StandardMaterial } from '@babylonjs/core/Materials/standardMaterial.js';
import { RawTexture } from '@babylonjs/core/Materials/Textures/rawTexture.js';
import { Color3, Color4 } from '@babylonjs/core/Maths/math.color.js';
import { Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { Mesh } from '@babylonjs/core/Meshes/mesh.js';
import { DefaultRenderingPipeline } from '@babylonjs/core/PostProcesses/RenderPipeline/Pipelines/defaultRenderingPipeline.js';
import { Scene } from '@babylonjs/core/scene.js';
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

const canvas = document.createElement('canvas');
const engine = new Engine(canvas, false, { ...CONTEXT_OPTIONS });

export const operators = {
  none: null,
  ...operatorsOf(ImageProcessingConfiguration, /^TONEMAPPING_(.*)/, {
    'khr-pbr-neutral': 'neutral',
  }),
};

function materialOf(scene, view, variant) {
  const pbr = variant === 'pbr';
  const material = pbr ? new PBRMaterial('pbr', scene) : new StandardMaterial('standard', scene);
  material.backFaceCulling = false;
  const colour = Color3.FromHexString(`#${view.surface}`);
  if (view.lit) {
    new HemisphericLight('sky', new Vector3(1, 2, 3), scene);
    const texture = RawTexture.CreateRGBATexture(CHECKER, 2, 2, scene, false);
    Object.assign(
      material,
      pbr ? { albedoTexture: texture, metallic: 0 } : { diffuseTexture: texture },
    );
  } else if (pbr) {
    Object.assign(material, { unlit: true, albedoColor: colour.toLinearSpace() });
  } else {
    Object.assign(material, { disableLighting: true, emissiveColor: colour });
  }
  return material;
}

// One scene for each kind of project, so that its shaders are compiled once.
const projects = {};
function createProject(view) {
  const scene = new Scene(engine);
  scene.useRightHandedSystem = true;
  const camera = new FreeCamera('eye', Vector3.FromArray(EYE), scene);
  camera.setTarget(Vector3.Zero());
  if (view.post) new DefaultRenderingPipeline('pipeline', true, scene, [camera]);
  const operator = operatorFor(view, operators);
  Object.assign(scene.imageProcessingConfiguration, {
    toneMappingEnabled: operator !== null,
    toneMappingType: operator ?? 0,
  });
  return { scene, camera, row: new Mesh('row', scene) };
}

export async function start(view, code, variant) {
  engine.setSize(view.width, view.height);
  const key = String([view.post, view.tonemap, view.lit]);
  projects[key] ??= createProject(view);
  const { scene, camera, row } = projects[key];
  scene.imageProcessingConfiguration.exposure = view.exposure ?? 1;
  camera.position = Vector3.FromArray(EYE).scale(view.scale);
  Object.assign(camera, {
    fov: (view.fov * Math.PI) / 180,
    minZ: view.clipNear,
    maxZ: view.clipFar,
  });

  const { positions, normals, uvs } = rowSurface(view);
  row.setVerticesData('position', positions);
  row.setVerticesData('normal', normals);
  row.setVerticesData('uv', uvs);
  row.setIndices(Array.from({ length: positions.length / 3 }, (_, i) => i));
  for (const light of [...scene.lights]) light.dispose();
  row.material = materialOf(scene, view, variant);
  scene.fogMode = Scene.FOGMODE_NONE;
  scene.clearColor = new Color4(1, 0, 1, 1);

  const remove = keepingPlanes(camera, ['minZ', 'maxZ'], () =>
    install(code, { BABYLON: { Scene, Color3, Color4 }, scene }, scene),
  );
  await scene.whenReadyAsync();
  const render = () => {
    engine.beginFrame();
    scene.render();
    engine.endFrame();
  };
  return { render, read: (size) => readPixels(canvas, size), remove };
}
