// The language client, and the files that it serves.
//
// A host file belongs to its own language's extension. Nothing here displaces that extension's
// formatter, colours or highlights.

import { execFile } from "node:child_process";
import * as path from "node:path";
import * as vscode from "vscode";
import {
  DocumentFormattingRequest,
  DocumentRangeFormattingRequest,
  LanguageClient,
  SemanticTokensRegistrationType,
} from "vscode-languageclient/node";

const GRAPHQL_FILES = { language: "graphql" };

// By name and not by language, because the name is what tells the server how to read a file.
const HOST_FILES = {
  scheme: "file",
  pattern: "**/*.{js,jsx,mjs,cjs,es,es6,esm,flow,gjs,ts,mts,cts,tsx,gts,vue,svelte,astro,md,markdown}",
};

export function isGraphQLFile(document: vscode.TextDocument): boolean {
  return vscode.languages.match(GRAPHQL_FILES, document) > 0;
}

export function isHostFile(document: vscode.TextDocument): boolean {
  return vscode.languages.match(HOST_FILES, document) > 0;
}

/**
 * The server's complaint, if it cannot run with these flags. Left to itself, the client would retry
 * five times and then report only a closed connection.
 */
export function tryServer(command: string, flags: string[]): Promise<string | undefined> {
  return new Promise((resolve) => {
    const options = { cwd: path.dirname(command), timeout: 5000 };
    execFile(command, ["lsp", ...flags, "--help"], options, (error, _stdout, stderr) => {
      // To be slow is no failure.
      resolve(error && !error.killed ? stderr.split("\n")[0] || error.message : undefined);
    }).stdin?.end();
  });
}

export function createClient(command: string, flags: string[], log: vscode.LogOutputChannel): LanguageClient {
  const client = new LanguageClient(
    "graphql-cst",
    // By default the server would start in the workspace, where Windows also looks for libraries.
    { command, args: ["lsp", ...flags], options: { cwd: path.dirname(command) } },
    {
      documentSelector: [GRAPHQL_FILES, HOST_FILES],
      outputChannel: log,
      markdown: { isTrusted: false, supportHtml: false },
      middleware: {
        // VS Code takes the first answer, even an empty one, and asks no other extension.
        async provideDocumentHighlights(document, position, token, next) {
          const highlights = await next(document, position, token);
          return highlights?.length ? highlights : undefined;
        },
      },
    },
  );

  // A file has one formatter and one source of semantic tokens. Merely to register a second
  // formatter stops format-on-save until the user picks one, so middleware would come too late.
  for (const feature of [
    client.getFeature(DocumentFormattingRequest.method),
    client.getFeature(DocumentRangeFormattingRequest.method),
    client.getFeature(SemanticTokensRegistrationType.method),
  ]) {
    const initialize = feature.initialize.bind(feature);
    feature.initialize = (capabilities) => initialize(capabilities, [GRAPHQL_FILES]);
  }
  return client;
}

/** Formats the GraphQL in the editor's file, and leaves any code around it as it is. */
export async function formatGraphQL(client: LanguageClient, editor: vscode.TextEditor): Promise<void> {
  const { document, options } = editor;
  const version = document.version;
  const response = await client.sendRequest(DocumentFormattingRequest.type, {
    textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document),
    options: { tabSize: Number(options.tabSize), insertSpaces: Boolean(options.insertSpaces) },
  });
  const edits = (await client.protocol2CodeConverter.asTextEdits(response)) ?? [];
  // The edits are for the text as it was when they were asked for.
  if (document.version === version) {
    await editor.edit((builder) => edits.forEach((edit) => builder.replace(edit.range, edit.newText)));
  }
}
