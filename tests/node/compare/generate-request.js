// Random requests for any schema. They are valid, except where two fields happen to conflict.
import * as graphql from "graphql";
import { below, oneIn, pick } from "./random.js";

/** @type {Record<string, string[]>} */
const LITERALS = {
  Boolean: ["true", "false"],
  Float: ["1.5", "2", "-1e3"],
  ID: ['"KIR"', "7"],
  Int: ["0", "-2147483648", "2147483647"],
  String: ['"Kirkwall"', '"港🚢"', '"""Quay"""'],
};
const CUSTOM_LITERALS = ['"06:30"', "7", "{ any: [THING] }"];

/**
 * Up to `most` different items, and at least one.
 * @template T
 * @param {readonly T[]} items
 * @param {number} most
 */
const some = (items, most) => [...new Set(Array.from({ length: 1 + below(most) }, () => pick(items)))];

/** @param {graphql.GraphQLSchema} schema */
export function generateRequest(schema) {
  /** @type {string[]} */
  const variables = [];
  /** @type {string[]} */
  const fragments = [];
  let aliases = 0;

  /**
   * @param {graphql.GraphQLInputType} type
   * @param {number} depth
   * @returns {string}
   */
  function value(type, depth) {
    if (oneIn(5)) {
      variables.push(`$v${variables.length}: ${type}`);
      return `$v${variables.length - 1}`;
    }
    if (!graphql.isNonNullType(type) && oneIn(10)) return "null";
    const nullable = graphql.isNonNullType(type) ? type.ofType : type;
    if (graphql.isListType(nullable)) return depth > 0 ? `[${value(nullable.ofType, depth - 1)}]` : "[]";
    if (graphql.isEnumType(nullable)) return pick(nullable.getValues()).name;
    if (graphql.isScalarType(nullable)) return pick(LITERALS[nullable.name] ?? CUSTOM_LITERALS);
    const fields = Object.values(nullable.getFields());
    if (!nullable.isOneOf) return `{ ${namedValues(fields, depth - 1)} }`;
    const only = pick(fields);
    return `{ ${only.name}: ${value(new graphql.GraphQLNonNull(graphql.getNullableType(only.type)), depth - 1)} }`;
  }

  /**
   * @param {readonly (graphql.GraphQLArgument | graphql.GraphQLInputField)[]} definitions
   * @param {number} depth
   */
  function namedValues(definitions, depth) {
    const given = definitions.filter(({ type }) => graphql.isNonNullType(type) || (depth > 0 && oneIn(definitions.length + 1)));
    return given.map(({ name, type }) => `${name}: ${value(type, depth)}`).join(", ");
  }

  /**
   * @param {graphql.GraphQLField} definition
   * @param {number} depth
   */
  function field({ name, args, type }, depth) {
    const alias = oneIn(2) ? `a${aliases++}: ` : "";
    const given = namedValues(args, 3);
    const named = graphql.getNamedType(type);
    const selected = graphql.isCompositeType(named) ? selectionSet(named, depth - 1) : "";
    return `${alias}${name}${given && `(${given})`} ${selected}`;
  }

  /**
   * @param {graphql.GraphQLCompositeType} parent
   * @param {number} depth
   */
  function fragment(parent, depth) {
    const related = graphql.isAbstractType(parent) ? schema.getPossibleTypes(parent) : parent.getInterfaces();
    const type = pick([parent, ...related]);
    const condition = oneIn(4) ? `@${pick(["skip", "include"])}(${namedValues(graphql.GraphQLSkipDirective.args, 0)})` : "";
    const body = `on ${type} ${condition} ${selectionSet(type, depth - 1)}`;
    if (condition || oneIn(2)) return `... ${body}`;
    fragments.push(`fragment F${fragments.length} ${body}`);
    return `...F${fragments.length - 1}`;
  }

  /**
   * @param {graphql.GraphQLCompositeType} type
   * @param {number} depth
   * @returns {string}
   */
  function selectionSet(type, depth) {
    const all = graphql.isUnionType(type) ? [] : Object.values(type.getFields());
    const fields = all.filter((it) => depth > 0 || graphql.isLeafType(graphql.getNamedType(it.type)));
    const selections = fields.length > 0 ? some(fields, 3).map((it) => field(it, depth)) : ["__typename"];
    if (depth > 0 && (graphql.isAbstractType(type) || oneIn(4))) selections.push(fragment(type, depth));
    if (depth > 0 && graphql.isAbstractType(type)) selections.push(fragment(type, depth));
    return `{ ${selections.join(" ")} }`;
  }

  const operation = pick(Object.values(graphql.OperationTypeNode).filter((it) => schema.getRootType(it)));
  const root = graphql.assertObjectType(schema.getRootType(operation));
  const body = operation === "subscription" ? `{ ${field(pick(Object.values(root.getFields())), 3)} }` : selectionSet(root, 3);
  const declared = variables.length > 0 ? `(${variables.join(", ")})` : "";
  return [`${operation} Generated${declared} ${body}`, ...fragments].join("\n");
}
