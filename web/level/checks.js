// The limits of a level, and checked ways to read a JSON that may hold anything.

export const MAX_BYTES = 300 * 2 ** 20;
export const MAX_TRIANGLES = 6e6;
export const MAX_OBJECTS = 2e6;

/** Its message is the cause that the visitor reads. */
export class Refusal extends Error {}

/** @param {string} fault */
export const malformed = (fault) => new Refusal(`it is malformed: ${fault}.`);

/** @param {number} bytes */
export function checkBytes(bytes) {
  if (bytes > MAX_BYTES) throw new Refusal('it is larger than the limit of 300 MB, as unpacked.');
}

/** @param {number} objects @param {number} triangles */
export function checkCounts(objects, triangles) {
  if (triangles > MAX_TRIANGLES)
    throw new Refusal('it has more than the limit of 6 million triangles, as instanced.');
  if (objects > MAX_OBJECTS)
    throw new Refusal('it has more than the limit of 2 million objects, as instanced.');
}

/** Text from a file can be of any length, and a path's end says most. @param {unknown} text */
export const quoted = (text) => `"${String(text).replace(/^.+(.{80})$/su, '…$1')}"`;

/** @param {any} value */
export const isCount = (value) => Number.isSafeInteger(value) && value >= 0;

/** @param {any} json @param {string} list @param {any} index @returns {any} */
export function item(json, list, index) {
  const found = isCount(index) && json[list]?.[index];
  if (found && typeof found === 'object') return found;
  throw malformed(`the index ${quoted(index)} into its ${list} is out of range`);
}

/** @template {number[]} T @param {any} value @param {T} fallback @param {string} what @returns {T} */
export function numbers(value, fallback, what) {
  if (value === undefined) return fallback;
  if (value?.length === fallback.length && value.every?.(Number.isFinite)) return value;
  throw malformed(`${what} is not made of ${fallback.length} finite numbers`);
}
