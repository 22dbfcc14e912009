// Colours a listing.
import { create } from './dom.js';

const TOKENS =
  /(?<comment>\/\/.*|# .*)|\b(?:(?<keyword>float|vec[234]|return|if|const|new|var)|(?<number>\d[\w.]*))\b/g;

/** @param {string} code */
export function highlight(code) {
  const nodes = [];
  let end = 0;
  for (const { 0: token, index, groups = {} } of code.matchAll(TOKENS)) {
    const className = Object.keys(groups).find((kind) => groups[kind]);
    nodes.push(code.slice(end, index), create('span', { className }, token));
    end = index + token.length;
  }
  return [...nodes, code.slice(end)];
}
