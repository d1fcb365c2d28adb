// Reads [{ text, options }] as JSON. Writes, for each, the text on which Prettier settles, or null.
import { json } from "node:stream/consumers";
import { format } from "prettier";

async function settle(text, options) {
  // An error on the input ends the run. One on Prettier's own output only means that it broke the text.
  let output = await format(text, options);
  for (let pass = 0; pass < 6; pass++) {
    const again = await format(output, options).catch(() => null);
    if (again === null || again === output) return again;
    output = again;
  }
  return null;
}

const results = [];
for (const { text, options } of await json(process.stdin)) {
  results.push(await settle(text, { parser: "graphql", ...options }));
}
console.log(JSON.stringify(results));
