// The texts that the comparisons and the test of the npm package start from.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {{ name: string, source: string }} Input */

export const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * @param {string} path from the root of the repository
 * @returns {Input}
 */
export const readInput = (path) => ({ name: path, source: readFileSync(join(root, path), "utf8") });

/**
 * The GraphQL files at any depth of a folder of `fixtures`, which has at least one.
 * @param {string} folder
 */
export function fixtures(folder = "") {
  const paths = readdirSync(join(root, "fixtures", folder), { recursive: true, encoding: "utf8" });
  const found = paths.filter((path) => path.endsWith(".graphql")).sort();
  assert(found.length > 0, `no GraphQL files in fixtures/${folder}`);
  return found.map((path) => readInput(join("fixtures", folder, path)));
}

/** The schemas that `npm install` in this folder brings. */
export function realSchemas() {
  /** @type {Record<string, string>} */
  const paths = JSON.parse(readInput("tests/node/real-schemas.json").source);
  return Object.values(paths).map((path) => readInput(join("tests/node/node_modules", path)));
}
