// Visitors' scenes. Each is a function of (THREE, scene, camera), for a camera that looks down -z
// from (0, 0, 2), and may return a function of (draw) that reports on the scene.

/** Lit and textured, with glass, a sprite and a lamp brighter than white, all within 5 units. */
function room(THREE, scene) {
  const texels = Uint8Array.from({ length: 256 }, (_, i) => (i % 4 === 3 ? 255 : (i * 97) % 256));
  const map = Object.assign(new THREE.DataTexture(texels, 8, 8), { colorSpace: 'srgb' });
  map.needsUpdate = true;
  const place = (object, ...position) => {
    object.position.set(...position);
    scene.add(object);
  };
  const ball = (material) => new THREE.Mesh(new THREE.SphereGeometry(0.5), material);
  const wall = new THREE.PlaneGeometry(20, 20);
  place(new THREE.Mesh(wall, new THREE.MeshStandardMaterial({ map, roughness: 0.4 })), 0, 0, -2);
  place(ball(new THREE.MeshLambertMaterial({ emissive: 0xff2000, emissiveIntensity: 9 })), 1, 0, 0);
  place(ball(new THREE.MeshPhongMaterial({ map, transparent: true, opacity: 0.5 })), -1, 0, 0);
  place(
    new THREE.Sprite(new THREE.SpriteMaterial({ map, blending: THREE.AdditiveBlending })),
    0,
    0,
    0,
  );
  place(new THREE.DirectionalLight(0xffe0c0, 3), 1, 2, 3);
}

/** Reports the picture of a mesh, a sprite and a point, each alone at one place. */
function kinds(THREE, scene, camera) {
  const color = 0x402010;
  const point = new THREE.BufferGeometry().setFromPoints([new THREE.Vector3()]);
  const objects = [
    new THREE.Mesh(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial({ color })),
    new THREE.Sprite(new THREE.SpriteMaterial({ color })),
    new THREE.Points(point, new THREE.PointsMaterial({ color })),
  ];
  scene.add(...objects);
  for (const object of objects) object.position.set(2, 1.5, -3);
  camera.lookAt(objects[0].position);
  return async (draw) => {
    const pictures = [];
    for (const shown of objects) {
      for (const object of objects) object.visible = object === shown;
      pictures.push(await draw(scene, camera));
    }
    return pictures;
  };
}

const vertexShaderOf = (declarations, statement) => `${declarations}
  void main() {
    #include <begin_vertex>
    #include <project_vertex>
    ${statement}
  }`;
const USUAL_VERTEX = vertexShaderOf('#include <fog_pars_vertex>', '#include <fog_vertex>');
const FOGGED_BLACK = `void main() {
  gl_FragColor = vec4(0, 0, 0, 1);
  #include <fog_fragment>
}`;

function wallWithShader(THREE, scene, fragmentShader, vertexShader = USUAL_VERTEX) {
  const material = new THREE.ShaderMaterial({
    fog: true,
    uniforms: THREE.UniformsUtils.clone(THREE.UniformsLib.fog),
    vertexShader,
    fragmentShader: `#include <fog_pars_fragment>\n${fragmentShader}`,
  });
  scene.add(new THREE.Mesh(new THREE.PlaneGeometry(40, 40).translate(0, 0, -5), material));
}

/** A black wall at a depth of 7, whose shader works out its fog from three.js's declarations. */
function ownRangeFog(THREE, scene) {
  scene.fog = new THREE.Fog(0xff0000);
  wallWithShader(
    THREE,
    scene,
    `vec3 applyFog(vec3 colour) { return mix(colour, fogColor, smoothstep(fogNear, fogFar, vFogDepth)); }
    void main() { gl_FragColor = vec4(applyFog(vec3(0)), 1); }`,
  );
}

function ownDensityFog(THREE, scene) {
  scene.fog = new THREE.FogExp2(0xff0000);
  wallWithShader(
    THREE,
    scene,
    `float exp2Fog(float d, float density) { return 1.0 - exp(-pow(d * density, 2.0)); }
    void main() { gl_FragColor = vec4(fogColor * exp2Fog(vFogDepth, fogDensity), 1); }`,
  );
}

/** The same wall, whose shaders include all the fog chunks, or fewer and fewer. */
const includedFog = (THREE, scene) => wallWithShader(THREE, scene, FOGGED_BLACK);

function handWrittenDepth(THREE, scene) {
  scene.fog = new THREE.Fog(0xff0000);
  const vertex = vertexShaderOf('#include <fog_pars_vertex>', 'vFogDepth = -mvPosition.z;');
  wallWithShader(THREE, scene, FOGGED_BLACK, vertex);
}

function colourOnly(THREE, scene) {
  scene.fog = new THREE.Fog(0xff0000);
  const fragment = 'void main() { gl_FragColor = vec4(fogColor, 1); }';
  wallWithShader(THREE, scene, fragment, vertexShaderOf('', ''));
}

/** Reports what rays hit, the scene's bounds, and the picture of a second scene with its own fog. */
function bystanders(THREE, scene, camera) {
  const box = () => new THREE.Mesh(new THREE.BoxGeometry().translate(0, 0, -4));
  scene.add(box());
  return async (draw) => {
    const other = new THREE.Scene().add(box());
    other.fog = new THREE.Fog(0xff8000, 2, 9);
    const picture = await draw(other, camera);
    other.children[0].material.dispose();
    const raycaster = new THREE.Raycaster();
    const hits = [0, 0.02, 0.4].map((x) => {
      raycaster.setFromCamera({ x, y: x / 2 }, camera);
      return raycaster.intersectObject(scene).length;
    });
    return { hits, bounds: new THREE.Box3().setFromObject(scene).max.toArray(), picture };
  };
}

/**
 * A black ridge at a depth of 300 over the picture's lower half, before a sky of one kind.
 * Reports the picture without the ridge.
 */
function ridge(THREE, scene, camera, kind) {
  const gradient = (width, height, blue) => {
    const texels = new Uint8Array(width * height * 4).map((_, i) => {
      const [x, y] = [((i >> 2) % width) / width, Math.floor((i >> 2) / width) / height];
      return [140 + 80 * Math.sin(2 * Math.PI * x), 40 + 200 * y, blue, 255][i % 4];
    });
    const texture = new THREE.DataTexture(texels, width, height);
    texture.magFilter = texture.minFilter = THREE.LinearFilter;
    return Object.assign(texture, { colorSpace: 'srgb', needsUpdate: true });
  };
  if (kind === 'colour') scene.background = new THREE.Color(0xe09060);
  if (kind === 'flat') scene.background = gradient(16, 16, 200);
  if (kind === 'equirect') {
    scene.background = gradient(256, 128, 200);
    scene.background.mapping = THREE.EquirectangularReflectionMapping;
  }
  if (kind === 'cube') {
    const faces = [0, 1, 2, 3, 4, 5].map((face) => gradient(16, 16, 150 + 10 * face));
    scene.background = Object.assign(new THREE.CubeTexture(faces), { needsUpdate: true });
  }
  if (kind === 'node') {
    const { normalWorld, positionLocal, screenUV, vec3 } = THREE.TSL;
    scene.backgroundNode = vec3(normalWorld.y, positionLocal.normalize().x, screenUV.x)
      .add(1)
      .div(3);
  }
  scene.backgroundRotation.y = 0.3;
  scene.backgroundIntensity = 0.9;
  camera.rotation.y = 0.2;
  const slope = new THREE.PlaneGeometry(2000, 400).translate(0, -200, -298);
  const mesh = new THREE.Mesh(slope, new THREE.MeshBasicMaterial({ color: 0 }));
  scene.add(mesh);
  return async (draw) => {
    mesh.visible = false;
    const sky = await draw(scene, camera);
    mesh.visible = true;
    return sky;
  };
}

export const SCENES = {
  room,
  kinds,
  ownRangeFog,
  ownDensityFog,
  includedFog,
  handWrittenDepth,
  colourOnly,
  bystanders,
  ridge,
};
