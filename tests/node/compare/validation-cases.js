// The schemas and requests that validation is compared on.
//
// Most are those of tests/it/validate, which has a valid and an invalid input for each rule. They are
// read from its source, so a new test there is compared with graphql-js too.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fixtures, readInput, root } from "../inputs.js";

/**
 * @typedef {object} Case
 * @property {string} name
 * @property {string[]} schema its texts
 * @property {string[]} requests
 * @property {boolean} [fragmentArguments]
 */

const FOLDER = "tests/it/validate";
const RUST_STRING = /r#"[^]*?"#|"(?:[^"\\]|\\[^])*"/g;
/** A variant of `Input` whose arguments are all literals. */
const RUST_INPUT = new RegExp(String.raw`\b(Request|Against|Types|Texts)\((?:&\[)?((?:\s*(?:${RUST_STRING.source}),?)+)[\s\],]*\)`, "g");

/** @param {string} literal */
function valueOf(literal) {
  if (literal.startsWith("r")) return literal.slice('r#"'.length, -'"#'.length);
  // Line continuations aside, these tests use only the escapes that JSON has too.
  return /** @type {string} */ (JSON.parse(literal.replace(/\\\n\s*/g, "").replaceAll("\n", "\\n")));
}

/** @returns {Case[]} */
export function casesOfRustTests() {
  const shared = readInput(`${FOLDER}/schema.graphql`).source;
  const files = readdirSync(join(root, FOLDER)).filter((name) => name.endsWith(".rs")).sort();
  return files.flatMap((file) => {
    const { name, source } = readInput(`${FOLDER}/${file}`);
    return [...source.matchAll(RUST_INPUT)].map(([, variant, literals]) => {
      const texts = (literals.match(RUST_STRING) ?? []).map(valueOf);
      const common = { name: `a case of ${name}`, fragmentArguments: file === "fragment_arguments.rs" };
      if (variant === "Request") return { ...common, schema: [shared], requests: texts };
      if (variant === "Against") return { ...common, schema: [texts[0]], requests: [texts[1]] };
      if (variant === "Types") texts.push("type Query { open: Boolean }");
      return { ...common, schema: texts, requests: [] };
    });
  });
}

/**
 * A valid schema and valid requests, larger than those of the Rust tests.
 * @returns {Case}
 */
export function caseOfFixtures() {
  const files = fixtures("validation");
  const texts = (/** @type {boolean} */ ofSchema) =>
    files.filter(({ name }) => name.endsWith("schema.graphql") === ofSchema).map(({ source }) => source);
  return { name: "fixtures/validation", schema: texts(true), requests: texts(false) };
}
