// The row's motion, for every peer. Rotations apply x, then y, from world to object.
export const CUBES = 40;
export const positionOf = (i) => [-2 + 1.1 * i, 0, -1.4 * i];
export const anglesOf = (i, seconds) => [-0.4 * seconds + 0.1 * i, -0.7 * seconds + 0.1 * i, 0];
