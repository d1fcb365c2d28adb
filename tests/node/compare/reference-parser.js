// graphql-js's parser. Only a syntax error counts as a verdict: anything else that it throws ends the run.
import { GraphQLError, TokenKind, parse } from "graphql";

/**
 * The AST, or null if the text is not valid.
 * @param {string | import("graphql").Source} source
 * @param {import("graphql").ParseOptions} [options]
 */
export function tryParse(source, options) {
  try {
    return parse(source, options);
  } catch (error) {
    if (error instanceof GraphQLError && error.message.startsWith("Syntax Error")) return null;
    throw error;
  }
}

/**
 * The tokens of a valid text, comments included.
 * @param {string} text
 */
export function tokensOf(text) {
  const tokens = [];
  for (let token = parse(text).loc?.startToken.next; token && token.kind !== TokenKind.EOF; token = token.next) {
    tokens.push(token);
  }
  return tokens;
}

/**
 * The text of each definition of a valid text.
 * @param {string} text
 */
export const definitionsOf = (text) => parse(text).definitions.map(({ loc }) => text.slice(loc?.start, loc?.end));
