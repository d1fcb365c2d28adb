// Seeded choices, so that a failure repeats. SEED picks other inputs, and SCALE multiplies their number.
import assert from "node:assert/strict";

let state = Number(process.env.SEED ?? 1);
const scale = Number(process.env.SCALE ?? 1);
assert(Number.isInteger(state) && scale >= 0, "SEED must be an integer, and SCALE a number");

/**
 * An integer from 0 up to, but not including, `limit`.
 * @param {number} limit
 */
export function below(limit) {
  // A counter through MurmurHash3's finaliser.
  state = (state + 0x9e3779b9) | 0;
  let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) % limit;
}

/** @param {number} times */
export const oneIn = (times) => below(times) === 0;

/**
 * @template T
 * @param {readonly T[]} items
 */
export function pick(items) {
  assert(items.length > 0, "nothing to pick from");
  return items[below(items.length)];
}

/**
 * What `make` gives, `number` times SCALE times.
 * @template T
 * @param {number} number
 * @param {() => T} make
 */
export const generate = (number, make) => Array.from({ length: Math.round(number * scale) }, make);
