// Flattens the default scene's tree of nodes, from the JSON alone.
import { checkCounts, item, malformed, numbers, Refusal } from './checks.js';
import { compose, IDENTITY, multiply } from './matrix.js';

/** @typedef {{node: any, matrix: number[]}} PlacedNode */

// glTF forbids a node to have several parents. Viewers accept it, but it can multiply without end.
const MAX_REPEATS = 100_000;

/** @param {any} json @returns {unknown[]} */
function rootsOf(json) {
  if (json.scenes?.length) return item(json, 'scenes', json.scene ?? 0).nodes ?? [];
  const nodes = [...(json.nodes ?? [])];
  const children = new Set(nodes.flatMap((node) => node.children ?? []));
  const roots = [...nodes.keys()].filter((index) => !children.has(index));
  // Only a cycle leaves no root, and the walk names it.
  return roots.length ? roots : [...nodes.keys()];
}

/** @param {any} node */
function localMatrix(node) {
  if (node.matrix) return numbers(node.matrix, IDENTITY, "a node's matrix");
  return compose(
    numbers(node.translation, [0, 0, 0], "a node's translation"),
    numbers(node.rotation, [0, 0, 0, 1], "a node's rotation"),
    numbers(node.scale, [1, 1, 1], "a node's scale"),
  );
}

/** @param {any} json @returns {PlacedNode[]} parents before their children */
export function placeNodes(json) {
  const count = json.nodes?.length ?? 0;
  checkCounts(count, 0);
  const placed = [];
  const path = [{ index: -1, matrix: IDENTITY, children: rootsOf(json), next: 0 }];
  const isOnPath = new Uint8Array(count);
  for (let visits = 0; path.length > 0; ) {
    const parent = path[path.length - 1];
    if (!Array.isArray(parent.children)) throw malformed('a list of nodes is not a list');
    if (parent.next === parent.children.length) {
      if (parent.index >= 0) isOnPath[parent.index] = 0;
      path.pop();
      continue;
    }
    const index = /** @type {number} */ (parent.children[parent.next++]);
    const node = item(json, 'nodes', index);
    if (isOnPath[index])
      throw new Refusal(`its nodes form a cycle: node ${index} contains itself.`);
    if (++visits > count + MAX_REPEATS)
      throw new Refusal('it repeats its nodes more than the limit of 100,000 times.');
    if (node.extensions?.KHR_node_visibility?.visible === false) continue;
    const matrix = multiply(parent.matrix, localMatrix(node));
    placed.push({ node, matrix });
    isOnPath[index] = 1;
    path.push({ index, matrix, children: node.children ?? [], next: 0 });
  }
  return placed;
}
