// @ts-ignore: without the optional package `graphql`, the AST is typed `any`.
import type { DocumentNode } from "graphql";

/** Each function ignores the options that are not its business. An unknown one is a `TypeError`. */
export interface Options {
  /** Leaves `loc` out of the AST. */
  noLocation?: boolean;
  /**
   * Gives each `loc` a `source`, from which graphql-js's errors take their lines and columns.
   * A string is the name of that source, and `true` names it "GraphQL request".
   */
  locationSource?: boolean | string;
  /** The edition of the specification: 2026. */
  edition?: 2021 | 2025 | 2026;
  /** Which definitions the document may hold: any. */
  kind?: "mixed" | "schema" | "executable";
  /** Accepts the proposed arguments on fragments. */
  fragmentArguments?: boolean;
  /** Accepts `${…}` in place of a definition, a selection or a value. */
  templates?: boolean;
  /** How deep anything may nest: 256, and at most 512. */
  maxDepth?: number;
  /** The longest source, in bytes of UTF-8: 128 MiB. */
  maxSourceSize?: number;
  /** The most tokens: no limit. */
  maxTokens?: number;
  /** The most diagnostics kept: 1000. */
  maxDiagnostics?: number;
  /** As in Prettier: 80. */
  printWidth?: number;
  /** As in Prettier: 2. */
  tabWidth?: number;
  /** As in Prettier: false. */
  useTabs?: boolean;
  /** As in Prettier: true. */
  bracketSpacing?: boolean;
  /** As in Prettier: "lf". */
  endOfLine?: "lf" | "crlf" | "cr" | "auto";
}

/** `offset` is an index into the string. `line` and `column` count from one. */
export interface Position {
  offset: number;
  line: number;
  column: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface Diagnostic {
  severity: "error" | "warning";
  /** Stable, such as "unclosed-bracket". */
  code: string;
  message: string;
  help: string | null;
  range: Range;
  /** A label has a `path` if it is in a source of the schema, and not in its diagnostic's own text. */
  labels: { message: string; range: Range; path?: string }[];
  /** The rule of validation that found it, such as "ScalarLeafs". A syntax error has none. */
  rule?: string;
  /** The name of the schema's source that it is in. A request's diagnostics have none. */
  path?: string;
}

/** One text of a schema. graphql-js's `Source` is one. */
export interface SchemaSource {
  /** What diagnostics give as its `path`. */
  name: string;
  body: string;
}

export interface GraphQLSyntaxError extends SyntaxError {
  diagnostics: Diagnostic[];
}
