// Mutants of a valid text, made token by token: damaged ones, and ones that are only spelt otherwise.
import { TokenKind } from "graphql";
import { fixtures, realSchemas } from "../inputs.js";
import { below, oneIn, pick } from "./random.js";
import { definitionsOf, tokensOf, tryParse } from "./reference-parser.js";

/** @param {string} text */
const words = (text) => text.trim().split(/\s+/);

const STRINGS = [
  ...words(String.raw`"" "é港🚢" "\"\\\/" "\n\r" "\u00e9" "\u{1F6A2}" "\uD83D\uDEA2" "a\tb" "\u0000\b\f" "\u202E" "#"`),
  ...words(String.raw`"""""" """Quay""" """\"""""" """\n""" """#🚢"""`),
  '""" A small boat """',
  '"""\n    High\n\n      water\n  """',
  '"""Low\r\n\twater\r  mark"""',
  '"""\n  Slack  \n   \n  water\n"""',
];
const SPACES = [" ", "\t", ",", "\n", "\n\n", "\n\n\n", "\r\n", "\r\n\r\n", " , \n"];
const PIECES = [
  words("{ } ( ) [ ] : ! @ $ & | = ... . .. ? ; ' \\ #"),
  words("query mutation subscription fragment on type interface union enum input scalar schema extend"),
  words("directive implements repeatable true false null FIELD DIRECTIVE_DEFINITION _ a1 é"),
  words("0 -0 7 -7 00 1.5 1. .5 1e3 1E-3 1.5e+3 1e 0x1 1a - +1 1_0 99999999999999999999"),
  words(String.raw`" """ "\q" "\u12" "\u{}" "\u{110000}" "\uD83D" "\uDEA2\uD83D" "\u{D800}"`),
  [...SPACES, "\r", "\uFEFF", "\0", "\v", "\u00A0", "\u2028", "# 🚢\n"],
  STRINGS,
];

/** Gives a function that picks a short valid text: mostly a fixture, or else a real definition. */
export function seedPicker() {
  const own = fixtures().filter(({ source }) => tryParse(source));
  const ownTexts = own.flatMap(({ source }) => (source.length < 500 ? [source] : definitionsOf(source)));
  const realTexts = realSchemas().map(({ source }) => definitionsOf(source).filter((text) => text.length < 1500));
  return () => pick(oneIn(4) ? pick(realTexts) : ownTexts);
}

/**
 * The text with one or two mistakes. It may still be valid.
 * @param {string} text
 */
export function damage(text) {
  const tokens = tokensOf(text);
  const places = new Set([pick(tokens), ...(oneIn(4) ? [pick(tokens)] : [])]);
  // From the last to the first, so that a change moves no place that is still to come.
  for (const { start, end } of [...places].sort((a, b) => b.start - a.start)) {
    const [before, token, after] = [text.slice(0, start), text.slice(start, end), text.slice(end)];
    const piece = pick(pick(PIECES));
    const other = pick(tokens);
    const characters = [...token];
    const cut = below(characters.length + 1);
    const [head, tail] = [characters.slice(0, cut).join(""), characters.slice(cut).join("")];
    text = pick([
      before + after,
      before + piece + after,
      `${before}${piece} ${token}${after}`,
      `${before}${token} ${token}${after}`,
      `${before}${other.value ?? other.kind} ${after}`,
      before + head + piece + tail + after,
      before + head,
    ]);
  }
  return text;
}

/**
 * The text with other white space, comments and strings. It stays valid.
 * @param {string} text
 */
export function respell(text) {
  const rarity = pick([3, 10, 30]);
  let [output, copied] = ["", 0];
  for (const [index, { kind, start, end }] of tokensOf(text).entries()) {
    output += text.slice(copied, start);
    if (oneIn(rarity)) output += pick(SPACES);
    if (oneIn(rarity * 3)) output += `${pick([" ", "\n", "\n\n"])}# note ${index}\n`;
    const isString = kind === TokenKind.STRING || kind === TokenKind.BLOCK_STRING;
    output += isString && oneIn(3) ? ` ${pick(STRINGS)} ` : text.slice(start, end);
    copied = end;
  }
  return output + text.slice(copied);
}
