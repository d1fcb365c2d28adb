// graphql-js's validation, with each error under the name that our reports give its rule.
// Where it throws in a way that is not known here, the run ends.
import { GraphQLError, OverlappingFieldsCanBeMergedRule, buildASTSchema, concatAST, print, specifiedRules, validate, validateSchema } from "graphql";
import { specifiedSDLRules } from "graphql/validation/specifiedRules.js";
import { validateSDL } from "graphql/validation/validate.js";

/**
 * @typedef {import("graphql").DocumentNode} DocumentNode
 * @typedef {import("graphql").GraphQLSchema} GraphQLSchema
 */

/**
 * @typedef {object} Finding
 * @property {string} rule
 * @property {GraphQLError} error
 * @property {string} [code] that of our error, where graphql-js's has no place
 */

/**
 * @typedef {object} Verdict
 * @property {Finding[]} findings
 * @property {string[]} unfinishedRules those that graphql-js did not apply in full, so that we may find more
 */

/** @param {{ name: string }} rule */
const nameOf = ({ name }) => name.replace(/(OnDirectives)?Rule$/, "");

export const REQUEST_RULES = specifiedRules.map(nameOf);
export const SCHEMA_RULES = [...specifiedSDLRules.map(nameOf), "Schema"];

/**
 * The same rules, which report to `findings`. A `GraphQLError` does not say which rule made it.
 * @template {object} Context
 * @param {readonly ((context: Context) => import("graphql").ASTVisitor)[]} rules
 * @param {Finding[]} findings
 */
function reportingTo(rules, findings) {
  return rules.map((rule) => (/** @type {Context} */ context) => {
    const reportError = (/** @type {GraphQLError} */ error) => findings.push({ rule: nameOf(rule), error });
    return rule(Object.assign(Object.create(context), { reportError }));
  });
}

/**
 * graphql-js judges a schema in stages, and stops at one that finds a mistake. `validateSchema` is
 * the last. The result has `schema` if that is valid.
 * @param {DocumentNode[]} documents
 * @returns {Verdict & { schema?: GraphQLSchema }}
 */
export function judgeSchema(documents) {
  const document = concatAST(documents);
  /** @type {Finding[]} */
  const findings = [];
  validateSDL(document, undefined, reportingTo(specifiedSDLRules, findings));
  if (findings.length > 0) return { findings, unfinishedRules: ["Schema"] };

  try {
    const schema = buildASTSchema(document, { assumeValidSDL: true });
    findings.push(...validateSchema(schema).map((error) => ({ rule: "Schema", error })));
    return { findings, unfinishedRules: [], schema: findings.length === 0 ? schema : undefined };
  } catch (error) {
    const finding = findingOfThrown(error);
    if (finding) return { findings: [finding], unfinishedRules: ["Schema"] };
    throw new Error(`graphql-js throws on this schema:\n${print(document)}`, { cause: error });
  }
}

/**
 * The two mistakes in a schema for which graphql-js throws.
 * @param {unknown} error
 * @returns {Finding | null}
 */
function findingOfThrown(error) {
  // A bad argument of `@deprecated` or `@specifiedBy`.
  if (error instanceof GraphQLError && error.message.includes("has invalid value")) return { rule: "Schema", error };
  // A default whose type is no input type.
  if (error instanceof Error && error.message.endsWith("to be a GraphQL leaf type.")) {
    return { rule: "Schema", code: "not-input-type", error: new GraphQLError(error.message) };
  }
  return null;
}

/**
 * @param {GraphQLSchema} schema
 * @param {DocumentNode} request
 * @returns {Verdict}
 */
export function judgeRequest(schema, request) {
  const findings = applyRules(specifiedRules.filter((rule) => rule !== OverlappingFieldsCanBeMergedRule), schema, request);
  const isBroken = (/** @type {string} */ name) => findings.some(({ rule }) => rule === name);
  const unfinishedRules = [];
  // In a cycle, whether a field conflicts with itself depends on where the walk stops. If the
  // fragments have arguments, graphql-js may even overflow its stack.
  if (isBroken("NoFragmentCycles")) unfinishedRules.push("OverlappingFieldsCanBeMerged");
  else findings.push(...applyRules([OverlappingFieldsCanBeMergedRule], schema, request));
  // Of two fragments with one name, graphql-js checks the variables of only the last.
  const hasFragmentVariables = request.definitions.some((it) => it.kind === "FragmentDefinition" && it.variableDefinitions?.length);
  if (isBroken("UniqueFragmentNames") && hasFragmentVariables) unfinishedRules.push("VariablesInAllowedPosition");
  return { findings, unfinishedRules };
}

/**
 * @param {typeof specifiedRules} rules
 * @param {GraphQLSchema} schema
 * @param {DocumentNode} request
 */
function applyRules(rules, schema, request) {
  /** @type {Finding[]} */
  const findings = [];
  try {
    const [limitReached] = validate(schema, request, reportingTo(rules, findings));
    if (limitReached) throw limitReached;
    return findings;
  } catch (error) {
    throw new Error(`graphql-js throws on this request:\n${print(request)}`, { cause: error });
  }
}
