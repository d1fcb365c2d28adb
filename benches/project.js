// Times `graphql-cst validate` on a project beside @graphql-tools/load and graphql-js, as whole processes.
// usage: node project.js COMMAND FOLDER SCHEMA GLOB..., where those packages are installed.
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

const RUNS = 11;
const [command, folder, schemaPath, ...globs] = process.argv.slice(2);

/** Loads the files without running them, and validates all documents as one. @returns {Promise<void>} */
async function peer() {
  const { CodeFileLoader } = await import("@graphql-tools/code-file-loader");
  const { GraphQLFileLoader } = await import("@graphql-tools/graphql-file-loader");
  const { loadDocuments, loadSchema } = await import("@graphql-tools/load");
  const { concatAST, validate } = await import("graphql");
  const options = { cwd: folder, loaders: [new GraphQLFileLoader(), new CodeFileLoader({ noRequire: true })] };
  const schema = await loadSchema(schemaPath, options);
  const documents = (await loadDocuments(globs, options)).flatMap((source) => source.document ?? []);
  const errors = validate(schema, concatAST(documents), undefined, { maxErrors: Infinity });
  console.error(`validated ${documents.length} files: ${errors.length} errors`);
}

/** The milliseconds of one run, and its last line. @type {(line: string[]) => [number, string]} */
function time([program, ...rest]) {
  const start = performance.now();
  const { stderr } = spawnSync(program, rest, { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 30 });
  const last = stderr.trimEnd().split("\n").at(-1) ?? "";
  if (!last.startsWith("validated")) throw new Error(stderr);
  return [performance.now() - start, last];
}

if (command === "--peer") {
  await peer();
} else {
  const lines = [
    [resolve(command), "validate"],
    [process.execPath, fileURLToPath(import.meta.url), "--peer", resolve(folder), schemaPath, ...globs],
  ];
  const rounds = Array.from({ length: RUNS }, () => lines.map(time));
  const [ours, theirs] = lines.map((_, side) => rounds.map((it) => it[side]).sort((a, b) => a[0] - b[0])[RUNS >> 1]);
  console.log(`graphql-cst: ${ours[0].toFixed(0)} ms (${ours[1]})`);
  console.log(`@graphql-tools/load and graphql-js: ${theirs[0].toFixed(0)} ms (${theirs[1]})`);
  console.log(`${(theirs[0] / ours[0]).toFixed(1)} times as fast`);
}
