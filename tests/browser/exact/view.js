// Where the row is seen from, as a link and as a camera.
import { PerspectiveCamera, Vector3 } from 'three';

export const VIEW = {
  width: 192,
  height: 108,
  time: 1.3,
  fov: 60,
  yaw: 0,
  pitch: 0,
  scale: 1,
  clipNear: 0.1,
  clipFar: 2000,
};

export const linkOf = (view) =>
  `scene=row&texture=plain&time=${view.time}&fov=${view.fov}&yaw=${view.yaw}&pitch=${view.pitch}` +
  `&clip-near=${view.clipNear}&clip-far=${view.clipFar}${view.scale === 1 ? '' : `&scale=${view.scale}`}`;

/** The lab's camera circles a point 2.5 units down the row, at 4.5 units. */
export function cameraOf(view) {
  const aspect = view.width / view.height;
  const camera = new PerspectiveCamera(view.fov, aspect, view.clipNear, view.clipFar);
  camera.rotation.set((view.pitch * Math.PI) / 180, (view.yaw * Math.PI) / 180, 0, 'YXZ');
  camera.position
    .set(0, 0, 4.5)
    .applyEuler(camera.rotation)
    .add(new Vector3(0, 0, -2.5));
  camera.position.multiplyScalar(view.scale);
  camera.updateMatrixWorld();
  return camera;
}
