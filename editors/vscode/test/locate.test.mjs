import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { after, test } from "node:test";
import { buildSync } from "esbuild";

const root = mkdtempSync(join(tmpdir(), "locate-"));
after(() => rmSync(root, { recursive: true }));
const at = (path) => join(root, path);

buildSync({ entryPoints: ["src/locate.ts"], format: "esm", outfile: at("locate.mjs") });
const { locateServer } = await import(at("locate.mjs"));

function write(path, mode = 0o755) {
  mkdirSync(dirname(at(path)), { recursive: true });
  writeFileSync(at(path), "", { mode });
  return at(path);
}

const packed = write("extension/server/graphql-cst");
const installed = write("harbour-tools/graphql-cst");
const planted = write("harbour/bin/graphql-cst");
write("text/graphql-cst", 0o644);
symlinkSync(at("harbour/bin"), at("link"));

const locate = (places) =>
  locateServer({ setting: "", extensionFolder: at("bare"), searchPath: "", workspaceFolders: [at("harbour")], ...places });

test("the setting comes first, then the packed server, then PATH", () => {
  const searchPath = [at("text"), at("harbour-tools")].join(delimiter);
  assert.deepEqual(locate({ searchPath, extensionFolder: at("extension"), setting: planted }), { command: planted });
  assert.deepEqual(locate({ searchPath, extensionFolder: at("extension") }), { command: packed });
  assert.deepEqual(locate({ searchPath }), { command: installed });
});

test("a wrong setting is reported, and no other server takes its place", () => {
  const problem = (setting) => locate({ setting, extensionFolder: at("extension") }).problem;
  assert.match(problem(at("absent")), /no program at .*absent/);
  assert.match(problem(at("text/graphql-cst")), /no program/);
  assert.match(problem(at("harbour")), /no program/);
  assert.match(problem("bin/graphql-cst"), /not absolute/);
});

test("the setting may start with the home folder", () => {
  process.env.HOME = root;
  assert.deepEqual(locate({ setting: "~/harbour-tools/graphql-cst" }), { command: installed });
});

test("PATH never leads into the workspace", () => {
  process.chdir(at("harbour/bin"));
  for (const searchPath of ["", ".", "../bin", at("harbour/bin"), at("link")]) {
    assert.match(locate({ searchPath }).problem, /not found/, searchPath);
  }
});
