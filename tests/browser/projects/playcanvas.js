// A PlayCanvas project that checks.js can build up step by step.
import * as pc from 'playcanvas';
import { CONTEXT_OPTIONS, readPixels } from '../engines/canvas.js';
import { rowSurface } from '../engines/row.js';
import { addFogTo, remove } from './fog.js';

export { remove, set } from './fog.js';

const canvas = document.body.appendChild(document.createElement('canvas'));
const app = new pc.Application(canvas, { graphicsDeviceOptions: { ...CONTEXT_OPTIONS } });
const device = app.graphicsDevice;
const COLOUR = new pc.Color(0.8, 0.3, 0.1);
const AWAY = new pc.Vec3(0, 500, 0);
let project;
let world;
let eye;
let frame;

function entityWith(component, options, at = pc.Vec3.ZERO) {
  const entity = new pc.Entity();
  entity.setPosition(at);
  world.addChild(entity);
  entity.addComponent(component, options);
  return entity;
}

const facing = () =>
  new pc.Quat()
    .setFromAxisAngle(pc.Vec3.UP, project.yaw * pc.math.RAD_TO_DEG)
    .mul(new pc.Quat().setFromAxisAngle(pc.Vec3.RIGHT, project.pitch * pc.math.RAD_TO_DEG));

function createCamera() {
  const options = {
    fov: 60,
    nearClip: 0.1,
    farClip: 2000,
    clearColor: pc.Color.BLACK,
    toneMapping: project.tonemap === 'aces' ? pc.TONEMAP_ACES : pc.TONEMAP_LINEAR,
    rect: project.inRightHalf ? new pc.Vec4(0.5, 0, 0.5, 1) : new pc.Vec4(0, 0, 1, 1),
  };
  const entity = entityWith('camera', options, new pc.Vec3(project.eye));
  entity.setRotation(facing());
  return entity;
}

export function open(given) {
  remove();
  frame?.destroy();
  world?.destroy();
  project = given;
  device.setResolution(project.width * (project.inRightHalf ? 2 : 1), project.height);
  world = new pc.Entity();
  app.root.addChild(world);
  Object.assign(app.scene, { skybox: null, exposure: project.exposure ?? 1 });
  app.scene.fog.type = pc.FOG_NONE;
  app.scene.ambientLight.set(0.6, 0.6, 0.6);
  entityWith('light').setEulerAngles(50, 20, 0);
  eye = createCamera();
  frame = project.post ? new pc.CameraFrame(app, eye.camera) : undefined;
  if (frame) frame.rendering.toneMapping = eye.camera.toneMapping;
  frame?.update();
}

function standard(options) {
  const material = Object.assign(new pc.StandardMaterial(), { useSkybox: false }, options);
  material.update();
  return material;
}

const lit = (options) => standard({ diffuse: COLOUR, ...options });
const unlit = (emissive) => standard({ useLighting: false, diffuse: pc.Color.BLACK, emissive });

function show(mesh, material) {
  const instance = Object.assign(new pc.MeshInstance(mesh, material), { cull: false });
  entityWith('render', { meshInstances: [instance] });
  return instance;
}

function quadMesh(at) {
  const mesh = new pc.Mesh(device);
  const turned = (...xyz) => facing().transformVector(new pc.Vec3(xyz));
  const corners = [0, 1, 2, 3].map((i) => turned((i & 1) - 0.5, (i >> 1) - 0.5, 0).add(at));
  mesh.setPositions(corners.flatMap(({ x, y, z }) => [x, y, z]));
  mesh.setNormals(corners.flatMap(() => turned(0, 0, 1).toArray()));
  mesh.setVertexStream(pc.SEMANTIC_BLENDINDICES, new Uint8Array(16), 4, 4, pc.TYPE_UINT8);
  mesh.setVertexStream(pc.SEMANTIC_BLENDWEIGHT, Array(4).fill([1, 0, 0, 0]).flat(), 4);
  mesh.setIndices([0, 1, 3, 0, 3, 2]);
  mesh.update();
  return mesh;
}

const quad = (at, material) => show(quadMesh(at), material);

function texture(rgb, cubemap = false) {
  const texel = new Uint8Array([...rgb, 255]);
  const levels = [cubemap ? Array(6).fill(texel) : texel];
  const options = { width: 1, height: 1, format: pc.PIXELFORMAT_SRGBA8, mipmaps: false };
  return new pc.Texture(device, { ...options, cubemap, levels });
}

function shader(uniqueName, declarations, statement, fragmentGLSL) {
  const vertexGLSL = `attribute vec3 at; uniform mat4 matrix_viewProjection; varying vec3 colour;
    ${declarations}
    void main() { gl_Position = matrix_viewProjection * vec4(at, 1.0); ${statement} }`;
  const attributes = { at: pc.SEMANTIC_POSITION };
  return new pc.ShaderMaterial({ uniqueName, attributes, vertexGLSL, fragmentGLSL });
}

const KINDS = {
  lit: (at) => quad(at, lit()),
  instanced(at) {
    const { data } = new pc.Mat4().setTRS(at.clone().sub(AWAY), pc.Quat.IDENTITY, pc.Vec3.ONE);
    const format = pc.VertexFormat.getDefaultInstancingFormat(device);
    quad(AWAY, lit()).setInstancing(new pc.VertexBuffer(device, format, 1, { data }));
  },
  skinned(at) {
    const skin = new pc.Skin(device, [new pc.Mat4()], ['bone']);
    const instance = show(Object.assign(quadMesh(AWAY), { skin }), lit());
    const bone = new pc.Entity();
    bone.setPosition(at.clone().sub(AWAY));
    world.addChild(bone);
    instance.skinInstance = Object.assign(new pc.SkinInstance(skin), { bones: [bone] });
  },
  transparent: (at) => quad(at, lit({ opacity: 0.5, blendType: pc.BLEND_NORMAL })),
  points(at) {
    const mesh = new pc.Mesh(device);
    mesh.setPositions(at.toArray());
    mesh.update(pc.PRIMITIVE_POINTS);
    const material = unlit(COLOUR);
    material.getShaderChunks(pc.SHADERLANGUAGE_GLSL).set('litUserMainEndVS', 'gl_PointSize = 5.0;');
    show(mesh, material);
  },
  sprite(at) {
    const frames = { 0: { rect: new pc.Vec4(0, 0, 1, 1), pivot: new pc.Vec2(0.5, 0.5) } };
    const atlas = Object.assign(new pc.TextureAtlas(), { texture: texture([204, 77, 26]), frames });
    const sprite = new pc.Sprite(device, { atlas, frameKeys: ['0'], pixelsPerUnit: 1 });
    // The cure that the notes give.
    app.systems.sprite.defaultMaterial.useFog = true;
    entityWith('sprite', { sprite }, at).setRotation(facing());
  },
  particle(at) {
    const options = {
      numParticles: 1,
      lifetime: 1000,
      rate: 0.001,
      colorMap: texture([204, 77, 26]),
    };
    const scaleGraph = new pc.Curve([0, 0.5]);
    entityWith('particlesystem', { ...options, scaleGraph, blendType: pc.BLEND_NORMAL }, at);
  },
  // As Gaussian splats are fogged.
  perVertex(at) {
    const fragment = `#include "gammaPS"
      varying vec3 colour;
      void main() { gl_FragColor = vec4(gammaCorrectOutput(colour), 1.0); }`;
    const statement = 'colour = addFog(vec3(0.6, 0.1, 0.0), gl_Position.w);';
    quad(at, shader('perVertex', '#include "fogPS"', statement, fragment));
  },
  // Its own mix, from what the engine's chunk declares.
  ownMix(at) {
    const fragment = `#include "gammaPS"
      #include "fogPS"
      void main() {
        gl_FragColor = vec4(0.8, 0.3, 0.1, 1.0);
        #if FOG != NONE
          gl_FragColor.rgb = mix(gammaCorrectOutput(fog_color), gl_FragColor.rgb, getFogFactor());
        #endif
      }`;
    quad(at, shader('ownMix', '', '', fragment));
  },
  optedOut: (at) => quad(at, lit({ useFog: false })),
  custom(at) {
    const fragment = `vec3 addFog(vec3 colour) { return colour * 0.5; }
      void main() { gl_FragColor = vec4(addFog(vec3(1.0, 0.4, 0.8)), 1.0); }`;
    quad(at, shader('custom', '', '', fragment));
  },
};

export function add(things) {
  for (const { kind, point } of things) KINDS[kind](new pc.Vec3(point));
}

export function addRow(time, surface) {
  const mesh = new pc.Mesh(device);
  const { positions, normals } = rowSurface({ time, scale: 1 });
  mesh.setPositions(positions);
  mesh.setNormals(normals);
  mesh.update();
  show(mesh, unlit(new pc.Color().fromString(`#${surface}`)));
}

export function setSky(rgb) {
  app.scene.skybox = texture(rgb, true);
}

export function setBuiltInFog(fog = app.scene.fog) {
  return Object.assign(fog, { type: pc.FOG_EXP, density: 0.1, color: new pc.Color(0, 1, 0) });
}

export const addFog = (code) => addFogTo(app, code, globalThis.imports);

/** Gives the drop-in an engine that says it is of another version. */
export const addFogInOld = (code) =>
  addFogTo(app, code, { playcanvas: { ...globalThis.imports.playcanvas, version: '2.23.0' } });

export function drawAtOnce() {
  app.update(0.01);
  app.render();
  return readPixels(canvas);
}

/** A particle takes a few frames to be born. */
export function draw() {
  for (let i = 0; i < 3; i++) app.update(0.01);
  return drawAtOnce();
}

/** An app has one scene, so the bystander is a new camera with the engine's own fog. */
export function drawOther() {
  const other = createCamera();
  Object.assign(other.camera, { priority: 1, fog: setBuiltInFog(new pc.FogParams()) });
  const pixels = draw();
  other.destroy();
  return pixels;
}
