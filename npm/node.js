// The entry for Node.js, which can load the module at once. Calling `init` then does nothing.
import { readFileSync } from "node:fs";
import { initSync } from "./graphql_cst.js";

/** @type {URL} */
const path = new URL("graphql_cst_bg.wasm", import.meta.url);
initSync({ module: readFileSync(path) });

export * from "./graphql_cst.js";
export { default } from "./graphql_cst.js";
