// Writes the bundled extension, its grammars and its dependencies' licences into the folder given.
// `cargo xtask vscode` runs this, and adds the manifest and the server.

import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";

import { grammars } from "./syntaxes/grammars.mjs";

const out = process.argv[2];
if (!out) {
  throw new Error("usage: node build.mjs FOLDER");
}

const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outfile: join(out, "extension.js"),
  bundle: true,
  minify: true,
  metafile: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
});

mkdirSync(join(out, "syntaxes"), { recursive: true });
for (const grammar of grammars) {
  writeFileSync(join(out, "syntaxes", `${grammar.scopeName}.json`), JSON.stringify(grammar, null, 2));
}

const bundled = new Set(Object.keys(metafile.inputs).flatMap((file) => file.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
const notices = [...bundled].sort().map((folder) => {
  const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!licence) {
    throw new Error(`${folder} has no licence file`);
  }
  return `# ${basename(folder)}\n\n${readFileSync(join(folder, licence), "utf8")}`;
});
writeFileSync(join(out, "ThirdPartyNotices.txt"), notices.join("\n\n"));
