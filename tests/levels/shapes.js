// Shapes for test levels: {positions, indices, normals, uvs, colours}, as plain flat arrays.

/** A rectangle about the origin that faces +Z, with v = 0 at its top. */
export function quad(width = 1, height = width) {
  const [x, y] = [width / 2, height / 2];
  return {
    positions: [-x, -y, 0, x, -y, 0, x, y, 0, -x, y, 0],
    normals: [0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1],
    uvs: [0, 1, 1, 1, 1, 0, 0, 0],
    indices: [0, 1, 2, 0, 2, 3],
  };
}

/** The shape with its points moved by one function, and its normals by another. */
export function moved(shape, movePoint, moveNormal = (normal) => normal) {
  const each = (list, move) =>
    list.flatMap((_, i) => (i % 3 === 0 ? move(list.slice(i, i + 3)) : []));
  return {
    ...shape,
    positions: each(shape.positions, movePoint),
    normals: each(shape.normals, moveNormal),
  };
}

/** One shape from several that have the same attributes. */
export function joined(shapes) {
  const whole = Object.fromEntries(Object.keys(shapes[0]).map((key) => [key, []]));
  for (const { indices, ...attributes } of shapes) {
    const first = whole.positions.length / 3;
    for (const index of indices) whole.indices.push(first + index);
    for (const [key, values] of Object.entries(attributes)) whole[key].push(...values);
  }
  return whole;
}

const FACES = [
  ([x, y, z]) => [x, y, z],
  ([x, y, z]) => [z, y, -x],
  ([x, y, z]) => [-x, y, -z],
  ([x, y, z]) => [-z, y, x],
  ([x, y, z]) => [x, z, -y],
  ([x, y, z]) => [x, -z, y],
];

/** A box about the origin. */
export function box(width = 1, height = width, depth = width) {
  const cube = joined(FACES.map((turn) => moved(quad(), ([x, y]) => turn([x, y, 0.5]), turn)));
  return moved(cube, ([x, y, z]) => [x * width, y * height, z * depth]);
}

/** A rectangle about the origin that faces up. */
export const ground = (width = 1, depth = width) => moved(quad(width, depth), FACES[4], FACES[4]);
