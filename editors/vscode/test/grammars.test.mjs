// Runs the grammars in VS Code's own tokenizer, beside the real grammars of the host languages.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

import { grammars } from "../syntaxes/grammars.mjs";

const require = createRequire(import.meta.url);
const names = ["javascript", "jsx", "typescript", "tsx", "vue", "svelte", "astro", "markdown"];
const hosts = Object.fromEntries(names.map((name) => [name, require(`tm-grammars/grammars/${name}.json`)]));
const contributed = require("../package.json").contributes.grammars;

await oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
const registry = new textmate.Registry({
  onigLib: oniguruma,
  loadGrammar: async (scope) => [...grammars, ...Object.values(hosts)].find((it) => it.scopeName === scope),
  getInjections: (scope) => contributed.filter((it) => it.injectTo?.includes(scope)).map((it) => it.scopeName),
});

/** Each token that is not blank, with its innermost scope. */
async function tokenize(language, source) {
  const grammar = await registry.loadGrammar(hosts[language]?.scopeName ?? "source.graphql");
  let state = textmate.INITIAL;
  return source.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .map((token) => ({ text: line.slice(token.startIndex, token.endIndex).trim(), scope: token.scopes.at(-1) }))
      .filter((token) => token.text);
  });
}

/** The words that are coloured as GraphQL's fields. */
async function fields(language, source) {
  const tokens = await tokenize(language, source);
  return tokens.filter((it) => it.scope === "variable.other.property.graphql").map((it) => it.text).join(" ");
}

const AFTER = "\nconst after = { low };\n";

async function checkScript(language, source, expected) {
  assert.equal(await fields(language, source + AFTER), expected, source);
  const keyword = (await tokenize(language, source + AFTER)).findLast((it) => it.text === "const");
  assert.match(keyword?.scope ?? "", /^storage\.type/, `the code after ${source}`);
}

test("each name in a GraphQL file is coloured by its role", async () => {
  const tokens = await tokenize(
    "graphql",
    `"""A \\""" \`boat\`"""
    type Ferry implements Vessel @key(fields: "id") { type(deck: Deck = UPPER, at: Spot = { x: -1.5 }): [Seat!] }
    extend type Pier
    enum Tide { HIGH } # twice a day
    union Craft = Tug | Barge
    directive @tidal repeatable on FIELD
    query Board($port: ID = null) { next: query(to: [$home]) @live { ...Row ... on Liner { name } } }
    fragment Berth on Quay { input }`,
  );
  const roles = {};
  for (const { text, scope } of tokens.filter((it) => /\w/.test(it.text))) {
    (roles[scope.replace(".graphql", "")] ??= []).push(text);
  }
  assert.deepEqual(Object.fromEntries(Object.entries(roles).map(([scope, words]) => [scope, words.join(" ")])), {
    "comment.line.number-sign": "twice a day",
    "constant.language": "null",
    "constant.numeric": "-1.5",
    "entity.name.function": "@tidal Board Row Berth",
    "entity.name.function.directive": "@key @live",
    "entity.name.label.alias": "next",
    "entity.name.type": "Ferry Vessel Deck Spot Seat Pier Tide Craft Tug Barge FIELD ID Liner Quay",
    "keyword.other": "type implements extend type enum union directive repeatable on query on fragment on",
    "string.quoted.double": "id",
    "string.quoted.triple": "A `boat`",
    "variable.other": "$port $home",
    "variable.other.enummember": "UPPER HIGH",
    "variable.other.property": "type query name input",
    "variable.parameter": "fields deck at x to",
  });
});

for (const language of ["javascript", "jsx", "typescript", "tsx"]) {
  test(`every form of template is found in ${language}`, async () => {
    for (const form of [
      "gql`{ high }`",
      "graphql `{ high }`",
      "graphqls`{ high }`",
      "gql<A, B<C>>`{ high }`",
      "graphql.experimental`{ high }`",
      "gql(`{ high }`)",
      "graphql(`{ high }`, [F])",
      "graphql(schema, `{ high }`)",
      "graphql(\n  schema,\n  `{ high }`,\n  `{ low }`\n)",
      "graphql(\n  /* GraphQL */ `{ high }`\n)",
      "graphql(/* GraphQL */ `{ high }`)",
      "/* GraphQL */ `{ high }` as const",
      "/*graphql*/`{ high }`",
      "// GraphQL\n  `{ high }`",
      "`#graphql\n{ high }`",
      "`text ${gql`{ high }`}`",
      "gql`${gql`{ high }`}`",
    ]) {
      await checkScript(language, `let tide = ${form};`, "high");
    }
  });
}

test("what only looks like a template is left to the host", async () => {
  for (const source of [
    "// gql`{ high }`",
    "/* gql`{ high }` */",
    "let text = 'gql`{ high }`';",
    "fetch(`${host}/graphql`, { high });",
    "let tag = Apollo.gql`{ high }`, other = mygql`{ high }`;",
    "let text = <p>gql`high`</p>;",
    "graphql(\n  source\n);\n`{ high }`;",
    "// GraphQL\nlet text = `{ high }`;",
  ]) {
    await checkScript("tsx", source, "");
  }
});

test("holes are JavaScript, and nothing that is left open outlives its template", async () => {
  await checkScript("tsx", "gql`{ high ${pick({ low })} ebb }`;", "high ebb");
  await checkScript("tsx", 'gql`{ high(note: "\\` ${low}") # \\`\n ebb }`;', "high ebb");
  for (const open of ["{", "(at: [{", '(note: "', '(note: """', "# note", "@live(", "} type T { ", "} query ($at: ID ="]) {
    await checkScript("tsx", `gql\`{ high ${open}\`;`, "high");
  }
});

test("scripts and blocks of components are found", async () => {
  const script = "const tide = gql`{ high }`;";
  for (const language of ["vue", "svelte", "astro"]) {
    for (const attributes of ["", ' lang="ts"']) {
      assert.equal(await fields(language, `<script${attributes}>\n${script}\n</script>\n<p>gql\`low\`</p>`), "high", language);
    }
  }
  assert.equal(await fields("astro", `---\n${script}\n---\n<p>{low}</p>`), "high");
  assert.equal(await fields("vue", '<page-query lang="graphql">\n{ high\n</page-query>\n<template>low</template>'), "high");
});

test("fences of Markdown are found, and end where they end", async () => {
  for (const source of [
    "```graphql\n{ high }\n```",
    "~~~~gql title\n{\n  high\n~~~~",
    "- item\n\n  ```graphqls\n  { high }\n  ```",
    "> ```graphql\n> { high }\n> ```",
    "```js\ngql`{ high }`\n```",
    "```ts\ngql`{ high }`\n```",
    "```tsx\ngql`{ high }`\n```",
  ]) {
    assert.equal(await fields("markdown", `${source}\n\n{ low }`), "high", source);
  }
  assert.equal(await fields("markdown", "````text\n```graphql\n{ high }\n```\n````"), "");
});
