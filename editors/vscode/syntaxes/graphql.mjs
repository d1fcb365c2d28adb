// The TextMate rules for GraphQL, in a file of its own or in a JavaScript template.
//
// Every rule that spans text gives way where the host's text resumes, so a bracket or a string that
// is left open never colours the code after the template.

/**
 * @typedef {Record<number, { name?: string, patterns?: Rule[] }>} Captures
 * @typedef {object} Rule
 * @property {string} [include]
 * @property {string} [name]
 * @property {string} [contentName]
 * @property {string} [match]
 * @property {string} [begin]
 * @property {string} [end]
 * @property {string} [while]
 * @property {boolean} [applyEndPatternLast]
 * @property {Captures} [captures]
 * @property {Captures} [beginCaptures]
 * @property {Captures} [endCaptures]
 * @property {Rule[]} [patterns]
 */

const re = String.raw;
const NAME = re`[_A-Za-z]\w*`;
const DEFINITION = "query|mutation|subscription|fragment|extend|schema|scalar|type|interface|union|enum|input|directive";

const KEYWORD = "keyword.other.graphql";
const OPERATOR = "keyword.operator.graphql";
const TYPE = "entity.name.type.graphql";
const FUNCTION = "entity.name.function.graphql";
const FIELD = "variable.other.property.graphql";
const ARGUMENT = "variable.parameter.graphql";
const ESCAPE = "constant.character.escape.graphql";
const ENUM_VALUE = "variable.other.enummember.graphql";

/** @type {(...rules: string[]) => Rule[]} */
export const include = (...rules) => rules.map((rule) => ({ include: `#${rule}` }));

/** @type {(...scopes: string[]) => Captures} */
export const groups = (...scopes) => Object.fromEntries(scopes.map((name, index) => [index + 1, { name }]));

/**
 * The rules by name. `document` is the first.
 * @param {"file" | "template"} place A template's grammar must add the rule `host`, for its holes and escapes.
 * @returns {Record<string, Rule>}
 */
export function graphqlRules(place) {
  const inTemplate = place === "template";
  const host = inTemplate ? include("host") : [];
  // A backtick ends a template even in a string or a comment. `</` ends a Vue component's block.
  const orTextEnds = inTemplate ? "|(?=`)" : "";
  const orCodeEnds = inTemplate ? "|(?=`)" : "|(?=</)";
  // In a template, GraphQL's backslash is written twice.
  const backslash = inTemplate ? re`\\\\` : re`\\`;
  const anywhere = [...host, ...include("comment", "string", "directive")];

  /** @type {(open: string, close: string, patterns: Rule[]) => Rule} */
  const brackets = (open, close, patterns) => ({
    begin: `(\\${open})`,
    // A `}` also ends a `(` or a `[` that was left open, and is then left for its own `{`.
    end: `(\\${close})|(?=\\})${orCodeEnds}`,
    beginCaptures: groups("punctuation.section.begin.graphql"),
    endCaptures: groups("punctuation.section.end.graphql"),
    patterns: [...anywhere, ...patterns],
  });

  /** @type {(keywords: string, member: Rule[]) => Rule} */
  const definitionWithBody = (keywords, member) => ({
    begin: re`\b(${keywords})\b(?:\s+(${NAME}))?`,
    // The body is optional, so the next definition or its description also ends this one.
    end: re`(?<=\})|(?="|\b(?:${DEFINITION})\b)${orCodeEnds}`,
    beginCaptures: groups(KEYWORD, TYPE),
    patterns: [...anywhere, { match: re`\bimplements\b`, name: KEYWORD }, ...include("type"), brackets("{", "}", member)],
  });

  return {
    document: {
      patterns: [
        ...anywhere,
        { match: re`\b(query|mutation|subscription|fragment)\b(?:\s+(${NAME}))?`, captures: groups(KEYWORD, FUNCTION) },
        { match: re`\b(scalar|union)\b(?:\s+(${NAME}))?`, captures: groups(KEYWORD, TYPE) },
        definitionWithBody("type|interface|input|schema", include("fieldDefinition")),
        definitionWithBody("enum", [{ match: NAME, name: ENUM_VALUE }]),
        { match: re`\b(directive)\s*(@${NAME})`, captures: groups(KEYWORD, FUNCTION) },
        { match: re`\b(?:extend|directive|repeatable|on)\b`, name: KEYWORD },
        { match: "=", name: OPERATOR },
        ...include("argumentsDefinition", "selectionSet", "type"),
      ],
    },

    selectionSet: brackets("{", "}", [
      { match: re`(\.\.\.)\s*(on)\b(?:\s+(${NAME}))?`, captures: groups(OPERATOR, KEYWORD, TYPE) },
      { match: re`(\.\.\.)\s*(${NAME})?`, captures: groups(OPERATOR, FUNCTION) },
      { match: re`${NAME}(?=\s*:)`, name: "entity.name.label.alias.graphql" },
      { match: NAME, name: FIELD },
      ...include("arguments", "selectionSet"),
    ]),
    arguments: brackets("(", ")", include("argumentName", "value")),
    argumentName: { match: re`${NAME}(?=\s*:)`, name: ARGUMENT },
    directive: {
      begin: re`(@${NAME})\s*`,
      end: re`(?!\G\()`,
      beginCaptures: groups("entity.name.function.directive.graphql"),
      patterns: include("arguments"),
    },

    fieldDefinition: {
      patterns: [{ match: re`${NAME}(?=\s*[(:])`, name: FIELD }, ...include("argumentsDefinition", "defaultValue", "type")],
    },
    argumentsDefinition: brackets("(", ")", include("variable", "argumentName", "defaultValue", "type")),
    defaultValue: {
      begin: "(=)",
      // After one value, whose last character is one of these.
      end: re`(?<=[\w"\]}])|(?=[)}])${orCodeEnds}`,
      beginCaptures: groups(OPERATOR),
      patterns: [...anywhere, ...include("value")],
    },
    type: {
      patterns: [
        { match: NAME, name: TYPE },
        { match: "[!&|]", name: OPERATOR },
      ],
    },

    value: {
      patterns: [
        ...include("variable"),
        { match: re`-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?`, name: "constant.numeric.graphql" },
        { match: re`\b(?:true|false|null)\b`, name: "constant.language.graphql" },
        { match: NAME, name: ENUM_VALUE },
        brackets("[", "]", include("value")),
        brackets("{", "}", include("argumentName", "value")),
      ],
    },
    variable: { match: `[$]${NAME}`, name: "variable.other.graphql" },
    string: {
      patterns: [
        {
          name: "string.quoted.triple.graphql",
          begin: '"""',
          end: `"""${orTextEnds}`,
          patterns: [{ match: `${backslash}"""`, name: ESCAPE }, ...host],
        },
        {
          name: "string.quoted.double.graphql",
          begin: '"',
          end: `"|$${orTextEnds}`,
          patterns: [{ match: re`${backslash}(?:u\{\h+\}|u\h{4}|${backslash}|["/bfnrt])`, name: ESCAPE }, ...host],
        },
      ],
    },
    comment: { name: "comment.line.number-sign.graphql", begin: "#", end: `$${orTextEnds}`, patterns: host },
  };
}
