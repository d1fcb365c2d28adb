// The three grammars that package.json names: GraphQL files, templates, and Markdown fences.
//
// The forms are those of docs/embedded.md, except for a tag renamed on import, which no regular
// expression can follow. Vue's own grammar hands its GraphQL blocks to `source.graphql`.

import { graphqlRules, groups, include } from "./graphql.mjs";

/** @typedef {import("./graphql.mjs").Rule} Rule */
/** @typedef {{ scopeName: string, injectionSelector?: string, patterns: Rule[], repository?: Record<string, Rule> }} Grammar */

const re = String.raw;
const BACKTICK = "`";
const EMBEDDED = "meta.embedded.block.graphql";
// The injection is off in this scope. A marker of no width would otherwise match again and again.
const AFTER_MARKER = "meta.marked.graphql";
const IDENTIFIER = re`[\w$]+`;

/** @type {(opening: string) => Rule} */
const template = (opening) => ({
  begin: opening,
  end: `(${BACKTICK})`,
  beginCaptures: groups("string.template.js punctuation.definition.string.template.begin.js"),
  endCaptures: groups("string.template.js punctuation.definition.string.template.end.js"),
  contentName: EMBEDDED,
  patterns: include("document"),
});

/**
 * Takes the next template as GraphQL, on this line or a later one. Any other code ends the wait.
 * @type {(marker: Rule, between?: Rule[]) => Rule}
 */
const templateAfter = (marker, between = []) => ({
  ...marker,
  name: AFTER_MARKER,
  end: re`(?<=${BACKTICK})|(?=\S)`,
  applyEndPatternLast: true,
  patterns: [template(`(${BACKTICK})`), ...between],
});

// The host's rules take leading spaces, and the match that starts first wins: hence each `\s*`.
/** @type {Rule[]} */
const forms = [
  // gql`…`, graphql<A, B>`…`
  templateAfter({
    begin: re`\s*(?<![\w$./])(gql|graphqls?|graphql\.experimental)\s*(<[^${BACKTICK}]*>)?\s*(?=${BACKTICK})`,
    beginCaptures: {
      1: { name: "entity.name.function.tagged-template.js" },
      2: { patterns: [{ include: "source.ts#type-arguments" }] },
    },
  }),
  // graphql(`…`), graphql(schema, `…`). The host keeps the call and its parentheses.
  templateAfter(
    { begin: re`(?<=\bgql\(|\bgraphql\()(?<!\.gql\(|\.graphql\()(?=\s*(?:${IDENTIFIER}\s*,\s*)?(?:${BACKTICK}|$))` },
    [{ match: re`${IDENTIFIER}(?=\s*,)`, name: "variable.other.readwrite.js" }, { match: re`(?<=[\w$]),` }],
  ),
  // /* GraphQL */ `…`
  templateAfter({
    begin: re`\s*(?:(/\*\s*(?i:graphql)\s*\*/)|(//\s*(?i:graphql)\s*$))`,
    beginCaptures: groups("comment.block.js", "comment.line.double-slash.js"),
  }),
  // `#graphql …`
  template(re`(${BACKTICK})(?=#graphql\s*$)`),
];

/** @type {Rule} */
const holesAndEscapes = {
  patterns: [
    { match: re`\\.`, name: "constant.character.escape.js" },
    {
      name: "meta.template.expression.js",
      begin: re`(\$\{)`,
      end: re`(\})`,
      beginCaptures: groups("punctuation.definition.template-expression.begin.js"),
      endCaptures: groups("punctuation.definition.template-expression.end.js"),
      patterns: [...include("forms"), { include: "source.ts#expression" }],
    },
  ],
};

// Components give their scripts the first three scopes, and Markdown gives its fences the others.
const SCRIPTS = [
  "source.js",
  "source.ts",
  "source.tsx",
  "meta.embedded.block.javascript",
  "meta.embedded.block.typescript",
  "meta.embedded.block.typescriptreact",
];
const NOT_CODE = [
  "comment",
  "(string -meta.template.expression)",
  "(meta.jsx.children -meta.embedded.expression)",
  AFTER_MARKER,
  EMBEDDED,
];

/** @type {Grammar[]} */
export const grammars = [
  { scopeName: "source.graphql", patterns: include("document"), repository: graphqlRules("file") },
  {
    scopeName: "inline.graphql-cst.template",
    injectionSelector: SCRIPTS.map((script) => `L:${script} -${NOT_CODE.join(" -")}`).join(", "),
    patterns: include("forms"),
    repository: { ...graphqlRules("template"), host: holesAndEscapes, forms: { patterns: forms } },
  },
  {
    scopeName: "inline.graphql-cst.fence",
    injectionSelector: "L:text.html.markdown -markup.fenced_code -markup.raw -comment",
    patterns: [
      {
        name: "markup.fenced_code.block.markdown",
        begin: re`(?:^|\G)\s*(([${BACKTICK}~])\2{2,})\s*(graphqls?|gql)(?:\s[^${BACKTICK}]*)?$`,
        end: re`(?:^|\G)\s*(\1\2*)\s*$`,
        beginCaptures: { 1: { name: "punctuation.definition.markdown" }, 3: { name: "fenced_code.block.language.markdown" } },
        endCaptures: groups("punctuation.definition.markdown"),
        patterns: [
          {
            // Unlike `end`, `while` is tested on each line whatever is left open inside.
            begin: re`(?:^|\G)(?=.)`,
            while: re`(?:^|\G)(?!\s*(?:${BACKTICK}{3,}|~{3,})\s*$)`,
            contentName: EMBEDDED,
            patterns: [{ include: "source.graphql" }],
          },
        ],
      },
    ],
  },
];
