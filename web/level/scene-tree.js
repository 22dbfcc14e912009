// Flattens the default scene's tree of nodes, from the JSON alone.
import { checkCounts, item, malformed, numbers, Refusal } from './checks.js';
import { compose, IDENTITY, multiply } from './matrix.js';

/** @typedef {{node: any, matrix: number[]}} PlacedNode */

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

/**
 * Visits parents before their children. A node with several parents, which glTF forbids but
 * viewers accept, is visited once for each.
 * @param {any} json @param {(node: any, depth: number) => void} visit
 */
function walk(json, visit) {
  const path = [{ index: -1, children: rootsOf(json), next: 0 }];
  const isOnPath = new Uint8Array(json.nodes?.length ?? 0);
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
    checkCounts(++visits, 0);
    if (node.extensions?.KHR_node_visibility?.visible === false) continue;
    visit(node, path.length);
    isOnPath[index] = 1;
    path.push({ index, children: node.children ?? [], next: 0 });
  }
}

/** @param {any} json @returns {PlacedNode[]} */
export function placeNodes(json) {
  walk(json, () => {}); // Meets a cycle or the limit before anything is allocated.
  /** @type {PlacedNode[]} */
  const placed = [];
  const matrices = [IDENTITY];
  walk(json, (node, depth) => {
    matrices[depth] = multiply(matrices[depth - 1], localMatrix(node));
    placed.push({ node, matrix: matrices[depth] });
  });
  return placed;
}
