// A Babylon project that checks.js can build up step by step.
import { Bone } from '@babylonjs/core/Bones/bone.js';
import { Skeleton } from '@babylonjs/core/Bones/skeleton.js';
import { FreeCamera } from '@babylonjs/core/Cameras/freeCamera.js';
import { Engine } from '@babylonjs/core/Engines/engine.js';
import { HemisphericLight } from '@babylonjs/core/Lights/hemisphericLight.js';
import { BackgroundMaterial } from '@babylonjs/core/Materials/Background/backgroundMaterial.js';
import { ImageProcessingConfiguration } from '@babylonjs/core/Materials/imageProcessingConfiguration.js';
import { FogBlock } from '@babylonjs/core/Materials/Node/Blocks/Dual/fogBlock.js';
import { NodeMaterial } from '@babylonjs/core/Materials/Node/nodeMaterial.js';
import { PBRMaterial } from '@babylonjs/core/Materials/PBR/pbrMaterial.js';
import { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial.js';
import { StandardMaterial } from '@babylonjs/core/Materials/standardMaterial.js';
import { RawTexture } from '@babylonjs/core/Materials/Textures/rawTexture.js';
import { Color3, Color4 } from '@babylonjs/core/Maths/math.color.js';
import { Matrix, Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { CreateBox } from '@babylonjs/core/Meshes/Builders/boxBuilder.js';
import { CreateLines } from '@babylonjs/core/Meshes/Builders/linesBuilder.js';
import { CreatePlane } from '@babylonjs/core/Meshes/Builders/planeBuilder.js';
import '@babylonjs/core/Meshes/instancedMesh.js';
import { Mesh } from '@babylonjs/core/Meshes/mesh.js';
import '@babylonjs/core/Particles/particleSystemComponent.js';
import { ParticleSystem } from '@babylonjs/core/Particles/particleSystem.js';
import { DefaultRenderingPipeline } from '@babylonjs/core/PostProcesses/RenderPipeline/Pipelines/defaultRenderingPipeline.js';
import { Sprite } from '@babylonjs/core/Sprites/sprite.js';
import { SpriteManager } from '@babylonjs/core/Sprites/spriteManager.js';
import { Scene } from '@babylonjs/core/scene.js';
import { CONTEXT_OPTIONS, readPixels } from '../engines/canvas.js';
import { rowSurface } from '../engines/row.js';
import { addFogTo, loadDropIn, remove } from './fog.js';

export { remove, set } from './fog.js';

const canvas = document.createElement('canvas');
const engine = new Engine(canvas, false, { ...CONTEXT_OPTIONS });
const COLOUR = new Color3(0.8, 0.3, 0.1);
let project;
let scene;
let other;

// A left-handed project holds the same world with z turned round.
const toWorld = ([x, y, z]) => new Vector3(x, y, project.leftHanded ? -z : z);

function facing() {
  const sign = project.leftHanded ? -1 : 1;
  return Quaternion.RotationYawPitchRoll(sign * project.yaw, sign * project.pitch, 0);
}

function createScene() {
  const created = new Scene(engine);
  created.useRightHandedSystem = !project.leftHanded;
  created.clearColor = new Color4(0, 0, 0, 1);
  const camera = new FreeCamera('eye', toWorld(project.eye), created);
  Object.assign(camera, { fov: Math.PI / 3, minZ: 0.1, maxZ: 2000, rotationQuaternion: facing() });
  if (project.inRightHalf) Object.assign(camera.viewport, { x: 0.5, width: 0.5 });
  if (project.post) new DefaultRenderingPipeline('pipeline', true, created, [camera]);
  Object.assign(created.imageProcessingConfiguration, {
    toneMappingEnabled: project.tonemap === 'aces',
    toneMappingType: ImageProcessingConfiguration.TONEMAPPING_ACES,
    exposure: project.exposure ?? 1,
  });
  new HemisphericLight('sky', new Vector3(1, 2, 3), created).groundColor.set(0.5, 0.5, 0.5);
  return created;
}

export function open(given) {
  remove();
  scene?.dispose();
  other?.dispose();
  project = given;
  engine.setSize(project.width * (project.inRightHalf ? 2 : 1), project.height);
  scene = createScene();
}

function unlit(colour) {
  const material = project.pbr
    ? Object.assign(new PBRMaterial('', scene), {
        unlit: true,
        albedoColor: colour.toLinearSpace(),
      })
    : Object.assign(new StandardMaterial('', scene), {
        disableLighting: true,
        emissiveColor: colour,
      });
  return Object.assign(material, { backFaceCulling: false });
}

const lit = (within = scene) =>
  Object.assign(new StandardMaterial('', within), { diffuseColor: COLOUR });

function quad(position, material) {
  material.backFaceCulling = false;
  const mesh = CreatePlane('', { size: 1 }, material.getScene());
  return Object.assign(mesh, { position, material, rotationQuaternion: facing() });
}

const texel = () => RawTexture.CreateRGBATexture(new Uint8Array([204, 77, 26, 255]), 1, 1, scene);
const AWAY = new Vector3(0, 500, 0);

const KINDS = {
  lit: (at) => quad(at, lit()),
  pbr: (at) =>
    quad(at, Object.assign(new PBRMaterial('', scene), { albedoColor: COLOUR, metallic: 0 })),
  ground: (at) =>
    quad(at, Object.assign(new BackgroundMaterial('', scene), { primaryColor: COLOUR })),
  frozen: (at) => quad(at, lit()).material.freeze(),
  instanced: (at) => Object.assign(quad(AWAY, lit()).createInstance(''), { position: at }),
  skinned(at) {
    const mesh = quad(AWAY.clone(), lit());
    mesh.bakeCurrentTransformIntoVertices();
    mesh.setVerticesData('matricesIndices', Array(16).fill(0));
    mesh.setVerticesData('matricesWeights', Array(4).fill([1, 0, 0, 0]).flat());
    Object.assign(mesh, { skeleton: new Skeleton('', '', scene), alwaysSelectAsActiveMesh: true });
    new Bone('', mesh.skeleton, null, Matrix.Identity()).setPosition(at.subtract(AWAY));
  },
  transparent: (at) => quad(at, Object.assign(lit(), { alpha: 0.5 })),
  points(at) {
    const material = Object.assign(unlit(COLOUR), { pointsCloud: true, pointSize: 5 });
    const mesh = Object.assign(new Mesh('', scene), { material, isUnIndexed: true });
    mesh.setVerticesData('position', at.asArray());
  },
  lines(at) {
    const right = Vector3.Right().applyRotationQuaternion(facing()).scale(0.5);
    CreateLines('', { points: [at.subtract(right), at.add(right)] }, scene).color = COLOUR;
  },
  sprite(at) {
    const manager = Object.assign(new SpriteManager('', '', 1, 1, scene), { texture: texel() });
    new Sprite('', manager).position = at;
  },
  particle(at) {
    const system = Object.assign(new ParticleSystem('', 1, scene), {
      particleTexture: texel(),
      blendMode: ParticleSystem.BLENDMODE_STANDARD,
      applyFog: true,
      emitter: at,
      manualEmitCount: 1,
      updateSpeed: 0,
      preWarmCycles: 1,
    });
    system.createPointEmitter(Vector3.Zero(), Vector3.Zero());
    system.start();
  },
  optedOut: (at) => Object.assign(quad(at, lit()), { applyFog: false }),
  custom(at) {
    const source = {
      vertexSource: `attribute vec3 position; uniform mat4 worldViewProjection;
        void main() { gl_Position = worldViewProjection * vec4(position, 1.0); }`,
      fragmentSource: `uniform vec4 vFogInfos; float vFogDistance = 0.6;
        void main() { gl_FragColor = vec4(vFogDistance, 0.2, 0.4, 1.0); }`,
    };
    const options = { attributes: ['position'], uniforms: ['worldViewProjection'] };
    quad(at, new ShaderMaterial('', scene, source, options));
  },
  // Its FogBlock copies Babylon's include without the uniforms.
  node(at) {
    const material = new NodeMaterial('', scene);
    material.setToDefault();
    const [output] = material._fragmentOutputNodes;
    const fog = new FogBlock('');
    const colour = output.rgba.connectedPoint;
    colour.disconnectFrom(output.rgba);
    colour.connectTo(fog.input);
    material._vertexOutputNodes[0].vector.sourceBlock.vector.connectedPoint.connectTo(
      fog.worldPosition,
    );
    fog.output.connectTo(output.rgb);
    material.build();
    quad(at, material);
  },
};

export function add(things) {
  for (const { kind, point } of things) KINDS[kind](toWorld(point));
}

export function addRow(time, surface) {
  const { positions } = rowSurface({ time, scale: 1 });
  const row = Object.assign(new Mesh('row', scene), { isUnIndexed: true });
  row.setVerticesData('position', positions);
  row.material = unlit(Color3.FromHexString(`#${surface}`));
}

/** A skybox as createDefaultSkybox makes it, in one colour. */
export function setSky(rgb) {
  const sky = scene.getMeshByName('sky') ?? CreateBox('sky', { size: 1000 }, scene);
  Object.assign(sky, { infiniteDistance: true, material: unlit(Color3.FromInts(...rgb)) });
}

export function setBuiltInFog(within = scene) {
  Object.assign(within, { fogMode: Scene.FOGMODE_EXP, fogColor: new Color3(0, 1, 0) });
}

export const addFog = (code) => addFogTo(scene, code, globalThis.imports);

/** Gives the scene of drawOther a drop-in too, which goes with that scene. */
export function addFogToOther(code) {
  loadDropIn(code, globalThis.imports).addFog(other);
}

export const drawOtherAgain = () => draw(other);

/** Gives the drop-in an engine that says it is of another version. */
export function addFogInOld(code) {
  const old = { '@babylonjs/core/Engines/engine.js': { Engine: { Version: '8.0.0' } } };
  addFogTo(scene, code, { ...globalThis.imports, ...old });
}

export function drawAtOnce(shown = scene) {
  engine.beginFrame();
  shown.render();
  engine.endFrame();
  return readPixels(canvas);
}

/** Babylon leaves out what it has not compiled yet, and starts on some of that only as it draws. */
export async function draw(shown = scene) {
  for (let i = 0; i < 2; i++) {
    await shown.whenReadyAsync();
    shown.render();
  }
  await shown.whenReadyAsync();
  return drawAtOnce(shown);
}

/** A new scene of the same engine, with Babylon's own fog. */
export function drawOther(point) {
  other?.dispose();
  other = createScene();
  setBuiltInFog(other);
  quad(toWorld(point), lit(other));
  return draw(other);
}
