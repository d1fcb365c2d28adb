// Pairs our validation errors with graphql-js's. Two agree if they have the same rule, and the range
// or a label of ours lies within one of the nodes of theirs.

/**
 * @typedef {import("./command.js").Diagnostic} Diagnostic
 * @typedef {import("./reference-validator.js").Finding} Finding
 */

// One conflict or cycle can be reported from any of its members, and more than once. For these it
// is enough that both sides find one.
const RULES_WITH_ANY_PLACE = ["OverlappingFieldsCanBeMerged", "NoFragmentCycles"];
const INPUT_CYCLE = /references itself/;

/**
 * @param {Diagnostic} ours
 * @param {import("graphql").ASTNode} node
 */
function liesWithin(ours, { loc }) {
  if (!loc) return false;
  // Our offsets count bytes, and graphql-js's count UTF-16 units.
  const [start, end] = [loc.start, loc.end].map((offset) => Buffer.byteLength(loc.source.body.slice(0, offset)));
  return [ours, ...ours.labels].some(
    ({ path = ours.path, range }) => path === loc.source.name && start <= range.start.offset && range.end.offset <= end,
  );
}

/**
 * @param {Diagnostic} ours
 * @param {Finding} theirs
 */
function agree(ours, { rule, error, code }) {
  if (ours.rule !== rule) return false;
  if (code) return ours.code === code;
  if (RULES_WITH_ANY_PLACE.includes(rule)) return true;
  if (ours.code === "input-cycle") return INPUT_CYCLE.test(error.message);
  // A schema that has neither a `schema` definition nor a query type has no node to blame.
  if (!error.nodes) return ours.code === "invalid-root-type";
  return error.nodes.some((node) => liesWithin(ours, node));
}

/**
 * A line for each error that the other side lacks.
 * @param {Diagnostic[]} ours
 * @param {Finding[]} theirs
 * @param {string[]} unfinishedRules those under which we may have more
 */
export function unmatched(ours, theirs, unfinishedRules) {
  const binding = ours.filter(({ rule = "" }) => !unfinishedRules.includes(rule));
  const extra = binding.filter((it) => !theirs.some((finding) => agree(it, finding)));
  const missed = theirs.filter((finding) => !ours.some((it) => agree(it, finding)));
  return [
    ...extra.map(({ rule, code, path, range }) => `only ours: ${rule} ${code} at byte ${range.start.offset} of ${path}`),
    ...missed.map(({ rule, error }) => `only graphql-js: ${rule} at ${error.positions}: ${error.message}`),
  ];
}
