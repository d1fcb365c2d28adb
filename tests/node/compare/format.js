// Compares `fmt` with Prettier, byte for byte. Whatever Prettier does, our output must keep the
// meaning, the comments and the escapes of invisible characters, and a second pass must change nothing.
// usage: node format.js COMMAND
import { readFileSync } from "node:fs";
import * as prettier from "prettier";
import { fixtures, realSchemas } from "../inputs.js";
import { batches, fullPath, run, writeFiles } from "./command.js";
import { commentsOf, invisibleEscapesOf, meaningOf, settle, withPlainStrings } from "./format-differences.js";
import { respell, seedPicker } from "./mutate-text.js";
import { generate } from "./random.js";
import { tryParse } from "./reference-parser.js";
import { count, fail, finish, firstDifference } from "./tally.js";

/**
 * @typedef {import("../inputs.js").Input} Input
 * @typedef {{ flags: string[], options: prettier.Options }} Style
 */

/** @type {Style[]} */
const STYLES = [
  { flags: [], options: {} },
  { flags: ["--print-width=30", "--no-bracket-spacing"], options: { printWidth: 30, bracketSpacing: false } },
  { flags: ["--print-width=50", "--use-tabs", "--tab-width=8"], options: { printWidth: 50, useTabs: true, tabWidth: 8 } },
  { flags: ["--tab-width=4", "--end-of-line=crlf"], options: { tabWidth: 4, endOfLine: "crlf" } },
];

/**
 * @param {string[]} texts
 * @param {Style} style
 */
function formatAll(texts, { flags }) {
  return batches(texts).flatMap((batch) => {
    const paths = writeFiles("input", batch);
    if (!run(["fmt", "--write", ...flags, ...paths]).succeeded) fail("`fmt` refuses a valid text");
    return paths.map((path) => readFileSync(fullPath(path), "utf8"));
  });
}

/**
 * @param {string} source
 * @param {string} once
 * @param {string} twice
 */
function brokenPromise(source, once, twice) {
  if (meaningOf(once) !== meaningOf(source)) return "the meaning changes";
  if (commentsOf(once) !== commentsOf(source)) return "the comments change";
  if (invisibleEscapesOf(once) !== invisibleEscapesOf(source)) return "an invisible character loses its escape";
  if (twice !== once) return "a second pass changes the text";
  return null;
}

/**
 * @param {string} group
 * @param {Input[]} inputs
 * @param {Style} style
 */
async function compare(group, inputs, style) {
  const cases = inputs.flatMap(({ name, source }) => {
    const { plain, reason } = withPlainStrings(source);
    const comparable = { name, source: plain, reason: null };
    return reason === null ? [comparable] : [{ name, source, reason }, comparable];
  });
  const once = formatAll(cases.map(({ source }) => source), style);
  const twice = formatAll(once, style);
  for (const [index, { name, source, reason }] of cases.entries()) {
    const [ours, title] = [once[index], [name, ...style.flags].join(" ")];
    const broken = brokenPromise(source, ours, twice[index]);
    if (broken) {
      fail(`${broken}: ${title}`, { source, ours });
      continue;
    }
    const format = (/** @type {string} */ text) => prettier.format(text, { parser: "graphql", ...style.options });
    const theirs = reason === null ? await settle(source, format) : { reason };
    if ("reason" in theirs) {
      count(`documented difference: ${theirs.reason}`);
    } else if (ours === theirs.text) {
      count(`${group}: equal`);
      if (theirs.passes > 1) count("documented difference: equal once Prettier has had further passes");
    } else {
      fail(`the output is not Prettier's: ${title}`, { source, ...firstDifference(ours, theirs.text) });
    }
  }
}

const valid = fixtures().filter(({ source }) => tryParse(source));
for (const style of STYLES) await compare("fixtures", valid, style);
await compare("real schemas", realSchemas(), STYLES[0]);
const pickSeed = seedPicker();
for (const style of STYLES) {
  await compare("mutants", generate(400, () => ({ name: "a mutant", source: respell(pickSeed()) })), style);
}

finish({ "fixtures: equal": valid.length * STYLES.length, "real schemas: equal": 3, "mutants: equal": 1500 });
