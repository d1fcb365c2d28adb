// Tries renames and completion at random places of a project, through the language server.
// graphql-js is the judge. Nothing is written to the project.
// usage: node real-project.js COMMAND FOLDER RENAMES COMPLETIONS SCHEMA_GLOB DOCUMENT_GLOB...
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { readFileSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { globbySync } from "globby";
import * as graphql from "graphql";
import { validateSDL } from "graphql/validation/validate.js";
import rpc from "vscode-jsonrpc/node.js";

const NEW_NAME = "renamedByTheTest";
const [command, folder, renames, completions, schemaGlob, ...documentGlobs] = process.argv.slice(2);
assert(documentGlobs.length > 0, "see the usage at the top of this file");
const root = realpathSync(folder);

let seed = Number(process.env.SEED ?? 1);
function pick(list) {
  seed = (seed * 48271) % 2147483647;
  return list[seed % list.length];
}

const find = (globs) => globbySync(globs, { cwd: root, absolute: true }).sort();
const schemaPaths = find(schemaGlob.split(","));
const documentPaths = find(documentGlobs);
const texts = new Map([...schemaPaths, ...documentPaths].map((it) => [it, readFileSync(it, "utf8")]));

/** The documents of a file, each with the offset at which it starts. A hole becomes spaces. */
function documentsOf(path, text) {
  if (/\.(graphql|gql)$/.test(path)) return [{ start: 0, ast: graphql.parse(text) }];
  return [...text.matchAll(/(?<![`\w.])(?:gql|graphql)\(?\s*`([^`]*)`/dg)].map((match) => ({
    start: match.indices[1][0],
    ast: graphql.parse(match[1].replace(/\$\{[^}]*\}/g, (hole) => " ".repeat(hole.length))),
  }));
}

/** How often graphql-js gives each message, with `oldName` in place of the new name. */
function errorsOf(texts, oldName) {
  const merged = (paths) =>
    graphql.concatAST(paths.flatMap((path) => documentsOf(path, texts.get(path)).map((it) => it.ast)));
  const sdl = merged(schemaPaths);
  const errors = [...validateSDL(sdl)];
  errors.push(...graphql.validateSchema(graphql.buildASTSchema(sdl, { assumeValidSDL: true })));
  const schema = graphql.buildASTSchema(sdl, { assumeValid: true });
  errors.push(...graphql.validate(schema, merged(documentPaths), undefined, { maxErrors: Infinity, hideSuggestions: true }));
  return errors.map((it) => it.message.replaceAll(NEW_NAME, oldName).replace(/ Did you mean .*/, ""));
}

/** Every name of some files, and whether it refers to something, so that it can be completed. */
function namesOf(paths) {
  const names = [];
  for (const path of paths) {
    for (const { start, ast } of documentsOf(path, texts.get(path))) {
      const add = ({ value, loc }, isUse) => names.push({ path, word: value, offset: start + loc.start, isUse });
      graphql.visit(ast, {
        EnumValue: (node) => void add(node, true),
        Name(node, key, parent, _, ancestors) {
          const owner = ancestors.at(-2)?.name?.value;
          const isDeclared =
            /Definition$/.test(parent.kind) || ancestors.at(-1).variable === parent || owner === "argumentDefinitions";
          add(node, key === "name" && !isDeclared);
        },
      });
    }
  }
  return names;
}

function positionOf(text, offset) {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length - 1, character: lines.at(-1).length };
}
const placeOf = ({ path, offset }) => ({
  textDocument: { uri: pathToFileURL(path).href },
  position: positionOf(texts.get(path), offset),
});
const show = (name) => `${name.path}:${placeOf(name).position.line + 1} ${name.word}`;

/** The texts after a rename. Each edit must replace the old name with the new one, and no more. */
function applied(changes, oldName) {
  const changed = new Map(texts);
  for (const [uri, edits] of Object.entries(changes)) {
    const path = fileURLToPath(uri);
    const lines = readFileSync(path, "utf8").split("\n");
    edits.sort((a, b) => b.range.start.character - a.range.start.character);
    for (const { range: { start, end }, newText } of edits) {
      const line = lines[start.line];
      assert.deepEqual([end.line, line.slice(start.character, end.character), newText], [start.line, oldName, NEW_NAME]);
      assert.doesNotMatch(`${line[start.character - 1] ?? ""}${line[end.character] ?? ""}`, /\w/);
      lines[start.line] = line.slice(0, start.character) + newText + line.slice(end.character);
    }
    changed.set(path, lines.join("\n"));
  }
  return changed;
}

async function tryRenames(server, count) {
  const groups = [namesOf(schemaPaths), namesOf(documentPaths)];
  const known = errorsOf(texts, NEW_NAME);
  let [done, refused, edits] = [0, 0, 0];
  while (done < count) {
    const name = pick(pick(groups));
    const request = server.sendRequest("textDocument/rename", { ...placeOf(name), newName: NEW_NAME });
    const result = await request.catch((error) => console.log(`refused: ${show(name)}: ${error.message}`));
    if (!result) {
      assert(++refused <= 2 * count, "most renames are refused");
      continue;
    }
    const left = [...known];
    const added = errorsOf(applied(result.changes, name.word), name.word).filter(
      (message) => !left.includes(message) || !left.splice(left.indexOf(message), 1),
    );
    if (added.length > 0) {
      console.log(`BROKEN: ${show(name)}: ${added[0]}`);
      process.exitCode = 1;
    }
    done++;
    edits += Object.values(result.changes).flat().length;
  }
  console.log(`${done} renames with ${edits} edits, and ${refused} refused`);
}

/** Cuts a line where a name starts, and asks what may follow. */
async function tryCompletions(server, count) {
  const names = namesOf(documentPaths).filter((it) => it.isUse);
  let offered = 0;
  for (let index = 0; index < count; index++) {
    const name = pick(names);
    const whole = texts.get(name.path);
    const text = whole.slice(0, name.offset) + whole.slice(name.offset).replace(/.*/, "");
    const { textDocument, position } = placeOf(name);
    await server.sendNotification("textDocument/didOpen", { textDocument: { ...textDocument, languageId: "", version: 1, text } });
    const result = await server.sendRequest("textDocument/completion", { textDocument, position });
    await server.sendNotification("textDocument/didClose", { textDocument });
    if ((result?.items ?? result ?? []).some((it) => it.label.replace(/^[$@]/, "") === name.word)) offered++;
    else console.log(`not offered: ${show(name)}`);
  }
  console.log(`${offered} of ${count} words offered`);
}

const child = spawn(resolve(command), ["lsp"], { stdio: ["pipe", "pipe", "inherit"] });
const server = rpc.createMessageConnection(new rpc.StreamMessageReader(child.stdout), new rpc.StreamMessageWriter(child.stdin));
server.listen();
try {
  await server.sendRequest("initialize", { processId: null, rootUri: pathToFileURL(root).href, capabilities: {} });
  await server.sendNotification("initialized", {});
  await tryRenames(server, Number(renames));
  await tryCompletions(server, Number(completions));
} finally {
  server.dispose();
  child.kill();
}
