// Reads [{ text, options }] as JSON and writes, for each, Prettier's output of two passes.
import { json } from "node:stream/consumers";
import { format } from "prettier";

const results = [];
for (const { text, options } of await json(process.stdin)) {
  const pass = (source) => format(source, { parser: "graphql", ...options }).catch(() => "");
  const once = await pass(text);
  results.push([once, await pass(once)]);
}
console.log(JSON.stringify(results));
