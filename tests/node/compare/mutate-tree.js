// Mutants that still parse but mean something else, made by moving parts of ASTs around.
import { parse, print } from "graphql";
import { below, oneIn, pick } from "./random.js";
import { tryParse } from "./reference-parser.js";

/**
 * A field of a node that holds a node or a list of nodes, or that could. Nodes may move between
 * slots of the same `role`.
 * @typedef {{ node: Record<string, any>, key: string, role: string }} Slot
 */

const OPTIONS = { noLocation: true, experimentalFragmentArguments: true };
/** Fields that mean the same in every kind of node. */
const SHARED_ROLES = ["directives", "selectionSet", "type", "typeCondition", "interfaces", "value"];
const LISTS = ["arguments", "directives", "fields", "interfaces", "operationTypes", "types", "values", "variableDefinitions"];

/**
 * @param {Record<string, any>} node
 * @returns {Slot[]}
 */
function slotsOf(node) {
  return Object.entries(node).flatMap(([key, value]) => {
    if (key === "description" || (value !== undefined && typeof value !== "object")) return [];
    const role = key === "defaultValue" ? "value" : SHARED_ROLES.includes(key) ? key : `${node.kind}.${key}`;
    return [{ node, key, role }, ...[value ?? []].flat().flatMap(slotsOf)];
  });
}

/**
 * Gives a function that mutates a text with parts of its own and of `donors`.
 * @param {string[]} donors
 */
export function mutator(donors) {
  const foreignParts = partsByRole(donors.flatMap((text) => slotsOf(parse(text, OPTIONS))));

  /**
   * @param {string} text
   * @param {boolean} [fragmentArguments] whether the mutant may have them
   */
  return (text, fragmentArguments) => {
    for (let attempt = 0; attempt < 100; attempt++) {
      const document = parse(text, OPTIONS);
      const slots = slotsOf(document);
      const ownParts = partsByRole(slots);
      const before = print(document);
      for (let left = 1 + below(3); left > 0; left--) {
        const slot = pick(slots);
        const parts = (oneIn(2) && ownParts.get(slot.role)) || foreignParts.get(slot.role);
        if (parts) change(slot, structuredClone(pick(parts)));
      }
      const mutant = print(document);
      if (mutant !== before && tryParse(mutant, { experimentalFragmentArguments: fragmentArguments })) return mutant;
    }
    throw new Error(`found no mutant of ${text}`);
  };
}

/** @param {Slot[]} slots */
function partsByRole(slots) {
  /** @type {Map<string, object[]>} */
  const parts = new Map();
  for (const { node, key, role } of slots) {
    for (const part of [node[key] ?? []].flat()) {
      if (!parts.has(role)) parts.set(role, []);
      parts.get(role)?.push(part);
    }
  }
  return parts;
}

/**
 * @param {Slot} slot
 * @param {object} part a node that fits the slot
 */
function change({ node, key, role }, part) {
  const old = node[key];
  if (Array.isArray(old) || LISTS.includes(key)) {
    const list = old ?? [];
    const at = below(list.length + 1);
    const [removed, added] = pick([[0, [part]], [1, [part]], [1, []], [0, structuredClone(list.slice(at, at + 1))]]);
    list.splice(at, removed, ...added);
    node[key] = list;
  } else if (role === "type" && oneIn(2)) {
    node[key] = old.type ?? { kind: pick(["ListType", "NonNullType"]), type: old };
  } else if (role === "value" && oneIn(4)) {
    node[key] = pick([{ kind: "NullValue" }, { kind: "ListValue", values: [old ?? part] }]);
  } else {
    node[key] = part;
  }
}
