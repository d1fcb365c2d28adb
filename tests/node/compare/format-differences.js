// The differences from Prettier that docs/formatter.md lists, each recognised by a rule.
// A rule looks only at the input and at Prettier's output, so no mistake of ours can satisfy it.
import { TokenKind } from "graphql";
import { tokensOf, tryParse } from "./reference-parser.js";

const ESCAPE = /\\(?:u\{\w+\}|u[dD][89abAB]\w\w\\u\w{4}|u\w{4}|.)/g;
/** Line ends are left out, because Prettier escapes them too. */
const INVISIBLE = /(?![ \n\r])[\p{C}\p{Z}]/u;

/**
 * The AST without locations, or null if the text is not valid.
 * @param {string} text
 */
export function meaningOf(text) {
  const document = tryParse(text, { noLocation: true });
  return document && JSON.stringify(document);
}

/** @param {string} text a valid one */
export function commentsOf(text) {
  const comments = tokensOf(text).filter(({ kind }) => kind === TokenKind.COMMENT);
  return comments.map(({ value }) => value.trimEnd()).join("\n");
}

/** @param {string} text a valid one */
export function invisibleEscapesOf(text) {
  const strings = tokensOf(text).filter(({ kind }) => kind === TokenKind.STRING);
  const escapes = strings.flatMap(({ start, end }) => text.slice(start, end).match(ESCAPE) ?? []);
  return escapes.filter(isInvisible).join("");
}

/** @param {string} escape */
const isInvisible = (escape) => INVISIBLE.test(tokensOf(`"${escape}" scalar S`)[0].value);

/**
 * Whether a line ends in a blank, or the only line starts with one.
 * @param {string} value
 */
const isPadded = (value) => /[ \t]$/m.test(value) || /^[ \t].*$/.test(value);

/**
 * Takes out of its strings what the two formatters treat differently, so that all the rest of a
 * text can be compared byte for byte. `reason` is null if there was nothing to take out.
 * @param {string} text a valid one
 */
export function withPlainStrings(text) {
  let [plain, copied] = ["", 0];
  /** @type {string | null} */
  let reason = null;
  for (const { kind, start, end, value } of tokensOf(text)) {
    const written = text.slice(start, end);
    let replacement = written;
    if (kind === TokenKind.STRING) {
      replacement = written.replace(ESCAPE, (escape) => (isInvisible(escape) ? "_" : escape));
      if (replacement !== written) reason ??= "Prettier unescapes an invisible character";
    } else if (kind === TokenKind.BLOCK_STRING && isPadded(value)) {
      replacement = `"""\n${value.replace(/[ \t]+$/gm, "").replaceAll('"""', '\\"""')}\n"""`;
      reason ??= "Prettier trims the value of a block string";
    }
    plain += text.slice(copied, start) + replacement;
    copied = end;
  }
  return { plain: plain + text.slice(copied), reason };
}

/**
 * Formats with Prettier until nothing changes. Gives that text and the number of passes that made
 * it, or else the reason why Prettier has no result to compare with.
 * @param {string} source a valid text with plain strings
 * @param {(text: string) => Promise<string>} format
 * @returns {Promise<{ text: string, passes: number } | { reason: string }>}
 */
export async function settle(source, format) {
  const [meaning, comments] = [meaningOf(source), commentsOf(source)];
  let text = await format(source);
  for (let passes = 1; passes <= 6; passes++) {
    if (meaningOf(text) !== meaning) {
      if (comments === "") throw new Error(`Prettier changes the meaning of a text without comments:\n${source}`);
      return { reason: "Prettier mixes a comment with code or a string" };
    }
    if (commentsOf(text) !== comments) return { reason: "Prettier joins or reorders comments" };
    const again = await format(text);
    if (again === text) return { text, passes };
    text = again;
  }
  if (comments === "") throw new Error(`Prettier never settles on a text without comments:\n${source}`);
  return { reason: "Prettier moves comments and never settles" };
}
