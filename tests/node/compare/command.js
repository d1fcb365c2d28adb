// Runs the command under test, which the script's first argument names, in a scratch folder.
// A crash, a hang or an exit status above 1 ends the comparison.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/**
 * @typedef {{ start: { offset: number }, end: { offset: number } }} Range
 * @typedef {{ path?: string, range: Range }} Label
 * @typedef {Label & { path: string, severity: string, code: string, rule?: string, labels: Label[] }} Diagnostic
 */

assert(process.argv.length === 3, "give the path of the graphql-cst command as the only argument");
const command = resolve(process.argv[2]);
const scratch = mkdtempSync(join(tmpdir(), "graphql-cst-compare-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/**
 * @param {string[]} args
 * @param {string} [input] for standard input
 */
export function run(args, input) {
  const limits = { timeout: 120_000, maxBuffer: 2 ** 29 };
  const { status, signal, error, stdout, stderr } = spawnSync(command, args, { cwd: scratch, input, encoding: "utf8", ...limits });
  assert(status === 0 || status === 1, `\`${args.join(" ")}\` ended with ${error ?? signal ?? status}\n${stderr}\n${input ?? ""}`);
  return { succeeded: status === 0, stdout };
}

/**
 * Runs `check` or `validate`, and gives the errors in its report.
 * @param {string[]} args
 */
export function reportedErrors(args) {
  const { succeeded, stdout } = run([...args, "--format", "json"]);
  /** @type {Diagnostic[]} */
  const diagnostics = JSON.parse(stdout).diagnostics;
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  assert.equal(succeeded, errors.length === 0, "the exit status contradicts the report");
  return errors;
}

/**
 * Writes texts to the scratch folder, over earlier ones with this prefix, and gives their paths.
 * @param {string} prefix
 * @param {string[]} texts
 */
export function writeFiles(prefix, texts) {
  return texts.map((text, index) => {
    const path = `${prefix}-${index}.graphql`;
    writeFileSync(join(scratch, path), text);
    return path;
  });
}

/** @param {string} path one that `writeFiles` gave */
export const fullPath = (path) => join(scratch, path);

/**
 * Splits a list into parts whose files fit one command line on any system.
 * @template T
 * @param {T[]} items
 */
export function batches(items) {
  const size = 500;
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));
}
