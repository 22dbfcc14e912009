import * as THREE from 'three';

const SETTINGS = { mist: { colour: '#b8c4cc', far: 70 }, speed: 2 };
const near = 12;

/* The first try was too thick:
   scene.fog = new THREE.FogExp2(0xffffff, 0.2); */
const shader = `
  uniform float fogFar; // ${near > 1 ? `scene.fog.far = 1` : '`'}
  scene.fog = new THREE.Fog(0, 1, 2);
`;
const quotes = /["'`]/g;

function marker(size) {
  const material = new THREE.MeshBasicMaterial({ color: 0xff0000, fog: false });
  material.fog = size > 1;
  return material;
}

export function start(scene, camera) {
  camera.near = 0.1;
  console.log("scene.fog = new THREE.Fog(0, 3, 4) // isn't run");
  scene.fog = new THREE.Fog(
    SETTINGS.mist.colour, // as the sky
    near,
    SETTINGS.mist.far,
  );
  // scene.fog.near = 1;
}
