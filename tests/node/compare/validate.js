// Compares `validate --strict` with graphql-js, by rule and by place: on the cases of the Rust tests,
// the fixtures and the real schemas, on generated requests, and on mutants. Every rule must be met.
// usage: node validate.js COMMAND
import { Source, buildSchema, parse } from "graphql";
import { realSchemas } from "../inputs.js";
import { batches, reportedErrors, writeFiles } from "./command.js";
import { generateRequest } from "./generate-request.js";
import { unmatched } from "./match-errors.js";
import { mutator } from "./mutate-tree.js";
import { below, generate, oneIn, pick } from "./random.js";
import { tryParse } from "./reference-parser.js";
import { REQUEST_RULES, SCHEMA_RULES, judgeRequest, judgeSchema } from "./reference-validator.js";
import { count, fail, finish } from "./tally.js";
import { caseOfFixtures, casesOfRustTests } from "./validation-cases.js";

/** @typedef {import("./validation-cases.js").Case} Case */

/** @type {Set<string>} */
const rulesMet = new Set();

/**
 * @param {string} group
 * @param {Case} testCase
 */
function compare(group, { name, schema, requests, fragmentArguments }) {
  const options = { experimentalFragmentArguments: fragmentArguments };
  const schemaPaths = writeFiles("schema", schema);
  const flags = [...schemaPaths.map((path) => `--schema=${path}`), ...(fragmentArguments ? ["--fragment-arguments"] : [])];
  const reference = judgeSchema(schema.map((text, index) => parse(new Source(text, schemaPaths[index]), options)));

  /**
   * @param {import("./command.js").Diagnostic[]} ours
   * @param {import("./reference-validator.js").Verdict} theirs
   * @param {string} [request]
   */
  function record(ours, { findings, unfinishedRules }, request) {
    const mismatches = unmatched(ours, findings, unfinishedRules);
    if (mismatches.length > 0) {
      return fail([name, ...mismatches].join("\n"), { ...(request && { request }), schema: schema.join("\n# next file\n") });
    }
    const subject = request ? "request" : "schema";
    count(`${group}: ${findings.length === 0 ? "valid" : "invalid"} ${subject}s`);
    unfinishedRules.forEach((rule) => count(`invalid ${subject}s on which graphql-js does not finish ${rule}`));
    findings.forEach(({ rule }) => rulesMet.add(`${rule} in a ${subject}`));
  }

  if (!reference.schema || requests.length === 0) return record(reportedErrors(["validate", "--strict", ...flags]), reference);
  for (const batch of batches(requests)) {
    const paths = writeFiles("request", batch);
    const ours = reportedErrors(["validate", "--strict", ...flags, ...paths]);
    record(ours.filter(({ path }) => !paths.includes(path)), reference);
    for (const [index, text] of batch.entries()) {
      const theirs = judgeRequest(reference.schema, parse(new Source(text, paths[index]), options));
      record(ours.filter(({ path }) => path === paths[index]), theirs, text);
    }
  }
}

/**
 * One case for each schema, so that its requests share a run of the command.
 * @param {Case[]} cases
 */
function mergedBySchema(cases) {
  /** @type {Map<string, Case>} */
  const merged = new Map();
  for (const it of cases) {
    const key = JSON.stringify([it.schema, it.fragmentArguments]);
    merged.set(key, { ...it, requests: [...(merged.get(key)?.requests ?? []), ...it.requests] });
  }
  return [...merged.values()];
}

/** @param {Case[]} cases */
function compareMutants(cases) {
  const withRequests = cases.filter(({ requests }) => requests.length > 0);
  const mutateRequest = mutator(cases.flatMap(({ requests }) => requests));
  const requestMutants = generate(3000, () => {
    const it = oneIn(3) ? fixture : pick(withRequests);
    return { ...it, name: "a mutant", requests: [mutateRequest(pick(it.requests), it.fragmentArguments)] };
  });
  mergedBySchema(requestMutants).forEach((it) => compare("mutants", it));

  const schemas = mergedBySchema(cases.filter(({ fragmentArguments }) => !fragmentArguments));
  const mutateSchema = mutator(schemas.flatMap(({ schema }) => schema));
  const schemaMutants = generate(600, () => {
    const { schema, requests } = oneIn(3) ? fixture : pick(schemas);
    const changed = below(schema.length);
    const texts = schema.map((text, index) => (index === changed ? mutateSchema(text) : text));
    return { name: "a mutant", schema: texts, requests: requests.slice(0, 3) };
  });
  schemaMutants.forEach((it) => compare("mutants", it));
}

/**
 * @param {string} name
 * @param {string} text a valid schema
 */
function compareGenerated(name, text) {
  const schema = buildSchema(text);
  const requests = generate(150, () => generateRequest(schema));
  const mutate = mutator(requests);
  compare("generated", { name: `a request for ${name}`, schema: [text], requests: [...requests, ...requests.map((it) => mutate(it))] });
}

const fixture = caseOfFixtures();
const cases = [fixture];
for (const it of casesOfRustTests()) {
  const parses = [...it.schema, ...it.requests].every((text) => tryParse(text, { experimentalFragmentArguments: it.fragmentArguments }));
  if (parses) cases.push(it);
  else count("cases: left out, because graphql-js cannot parse them");
}
cases.forEach((it) => compare("cases", it));
const allRules = [...REQUEST_RULES.map((rule) => `${rule} in a request`), ...SCHEMA_RULES.map((rule) => `${rule} in a schema`)];
for (const rule of allRules) {
  if (rulesMet.has(rule)) count("rules that a case breaks");
  else fail(`no case breaks ${rule}`);
}

compareMutants(cases);

compareGenerated(fixture.name, fixture.schema[0]);
for (const { name, source } of realSchemas()) {
  compare("real schemas", { name, schema: [source], requests: [] });
  // GitHub deprecates fields that their interfaces do not, and an invalid schema judges no request.
  compareGenerated(name, source.replace(/@deprecated\(\s*reason: "(?:[^"\\]|\\.)*"\s*\)/g, ""));
}

finish({
  "cases: valid requests": 30,
  "cases: invalid requests": 60,
  "cases: invalid schemas": 30,
  "mutants: valid requests": 200,
  "mutants: invalid requests": 2400,
  "mutants: valid schemas": 100,
  "mutants: invalid schemas": 400,
  "real schemas: valid schemas": 2,
  "real schemas: invalid schemas": 1,
  "generated: valid requests": 400,
  "generated: invalid requests": 400,
});
