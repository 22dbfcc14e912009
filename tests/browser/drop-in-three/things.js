// Flat things, each a unit square that faces the camera.
import * as THREE from 'three';
import { CHECKER } from '../engines/canvas.js';

const color = 0x904020;
const square = () => new THREE.PlaneGeometry();
const meshOf = (material) => new THREE.Mesh(square(), material);

function lit() {
  const map = new THREE.DataTexture(CHECKER, 2, 2);
  map.needsUpdate = true;
  return meshOf(new THREE.MeshStandardMaterial({ map }));
}

// The next two have their geometry far away, and are moved into place by the vertex shader.
const AWAY = new THREE.Vector3(0, 5, -30);
const squareAway = () => square().translate(...AWAY);

function instanced() {
  const mesh = new THREE.InstancedMesh(squareAway(), new THREE.MeshLambertMaterial({ color }), 1);
  mesh.setMatrixAt(0, new THREE.Matrix4().makeTranslation(AWAY.clone().negate()));
  return mesh;
}

function skinned() {
  const geometry = squareAway();
  const eachCorner = (...values) =>
    new THREE.Float32BufferAttribute(Array(4).fill(values).flat(), 4);
  geometry.setAttribute('skinIndex', eachCorner(0, 0, 0, 0));
  geometry.setAttribute('skinWeight', eachCorner(1, 0, 0, 0));
  const mesh = new THREE.SkinnedMesh(geometry, new THREE.MeshPhongMaterial({ color }));
  const bone = new THREE.Bone();
  mesh.add(bone).bind(new THREE.Skeleton([bone]));
  bone.position.sub(AWAY);
  return mesh;
}

const CLIP = 'gl_Position = projectionMatrix * mvPosition;';
const VIEW_POSITION = 'vec4 mvPosition = modelViewMatrix * vec4(position, 1.0);';
const vertexShaderOf = (declarations, statement) => `${declarations}
  void main() {
    ${VIEW_POSITION} ${CLIP}
    ${statement}
  }`;
const FOG_VERTEX = vertexShaderOf('#include <fog_pars_vertex>', '#include <fog_vertex>');
const FOG_FRAGMENT = `#include <fog_pars_fragment>
  void main() {
    gl_FragColor = vec4(0.9, 0.1, 0.6, 1.0);
    #include <fog_fragment>
  }`;
const shaderOf = (parts, Material = THREE.ShaderMaterial) =>
  meshOf(
    new Material({
      fog: true,
      uniforms: THREE.UniformsUtils.clone(THREE.UniformsLib.fog),
      vertexShader: FOG_VERTEX,
      fragmentShader: FOG_FRAGMENT,
      ...parts,
    }),
  );

function patched(stage, from, to) {
  const material = new THREE.MeshBasicMaterial({ color });
  // Written out, as a project would have it: three.js takes this function's text for a cache key.
  material.onBeforeCompile = new Function(
    'shader',
    `shader.${stage} = shader.${stage}.replace('${from}', '${to}');`,
  );
  return meshOf(material);
}

/** What the drop-in must fog. */
export const FOGGED = {
  lit,
  instanced,
  skinned,
  transparent: () =>
    meshOf(new THREE.MeshStandardMaterial({ color, transparent: true, opacity: 0.6 })),
  additive: () =>
    meshOf(
      new THREE.MeshBasicMaterial({ color, transparent: true, blending: THREE.AdditiveBlending }),
    ),
  points: () =>
    new THREE.Points(
      new THREE.BufferGeometry().setFromPoints([new THREE.Vector3()]),
      new THREE.PointsMaterial({ color }),
    ),
  sprite: () => new THREE.Sprite(new THREE.SpriteMaterial({ color })),
  'one of several materials': () =>
    new THREE.Mesh(
      new THREE.BoxGeometry(1, 1, 0),
      Array.from({ length: 6 }, () => new THREE.MeshBasicMaterial({ color })),
    ),
  'a shader with the fog chunks': () => shaderOf({}),
  'a material with onBeforeCompile': () =>
    patched('fragmentShader', '#include <color_fragment>', 'diffuseColor.g = 0.5;'),
};

const RAW = `#define USE_FOG
  precision highp float;
`;

/** What it must leave as it is. */
export const SPARED = {
  'fog: false': () => meshOf(new THREE.MeshBasicMaterial({ color, fog: false })),
  'a shader without fog': () => shaderOf({ fog: false }),
  'a raw shader with the fog chunks': () =>
    shaderOf(
      {
        vertexShader: `${RAW} uniform mat4 modelViewMatrix, projectionMatrix;
          attribute vec3 position;\n${FOG_VERTEX}`,
        fragmentShader: RAW + FOG_FRAGMENT,
      },
      THREE.RawShaderMaterial,
    ),
  'a shader that declares vFogDepth': () =>
    shaderOf({ vertexShader: vertexShaderOf('varying float vFogDepth;', 'vFogDepth = 7.0;') }),
  'a shader that writes vFogDepth': () =>
    shaderOf({
      vertexShader: vertexShaderOf(
        '#include <fog_pars_vertex>',
        '#ifdef USE_FOG\nvFogDepth = 7.0;\n#endif',
      ),
    }),
  'a shader with a curve of its own': () =>
    shaderOf({
      fragmentShader: FOG_FRAGMENT.replace(
        '#include <fog_fragment>',
        '#ifdef USE_FOG\ngl_FragColor.rgb = fogColor * vFogDepth / fogFar;\n#endif',
      ),
    }),
  'a shader that reads fogFactor': () =>
    shaderOf({
      fragmentShader: FOG_FRAGMENT.replace(
        '<fog_fragment>',
        '$&\n#ifdef USE_FOG\ngl_FragColor.g = fogFactor;\n#endif',
      ),
    }),
  'a shader without the vertex chunks': () =>
    shaderOf({
      vertexShader: vertexShaderOf('', ''),
      fragmentShader: FOG_FRAGMENT.replace('#include <fog_fragment>', ''),
    }),
  'an onBeforeCompile that writes vFogDepth': () =>
    patched('vertexShader', '#include <fog_vertex>', '#ifdef USE_FOG\\nvFogDepth = 7.0;\\n#endif'),
};
