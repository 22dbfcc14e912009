import {
  BoxGeometry,
  Color,
  Fog,
  MeshBasicMaterial,
  PerspectiveCamera,
  Scene,
  SRGBColorSpace,
  TextureLoader,
  WebGLRenderer,
} from 'three';

export async function createStage(near, far, clipFar = 2000) {
  const loading = new TextureLoader().loadAsync('tile.png');
  const renderer = new WebGLRenderer({ canvas: document.querySelector('canvas'), antialias: true });
  renderer.setSize(innerWidth, innerHeight);
  const scene = new Scene();
  scene.background = new Color(0xcce6ff);
  scene.fog = new Fog(0xcce6ff, near, far);
  const camera = new PerspectiveCamera(60, innerWidth / innerHeight, 0.1, clipFar);
  camera.position.z = 2;
  const map = await loading;
  map.colorSpace = SRGBColorSpace;

  /** Draws the first frame at once, as Fog Lab does. */
  function run(update) {
    const frame = (milliseconds) => {
      update(milliseconds / 1000);
      renderer.render(scene, camera);
      requestAnimationFrame(frame);
    };
    frame(performance.now());
  }
  return {
    renderer,
    scene,
    camera,
    geometry: new BoxGeometry(),
    material: new MeshBasicMaterial({ map }),
    run,
  };
}
