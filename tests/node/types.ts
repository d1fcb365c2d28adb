// Uses the package's types as a TypeScript user would. It is only type-checked.
import { print } from "graphql";
import { Document, check, format, parse, type Diagnostic } from "graphql-cst";

const printed: string = print(parse("{ a }", { noLocation: true }));
const found: Diagnostic[] = check(format(printed, { endOfLine: "crlf" }));
new Document("").edit(0, found[0].range.end.offset, "{ a }");

// @ts-expect-error: there is no such edition.
check("", { edition: 1999 });
// @ts-expect-error: an AST is no string.
const wrong: string = parse("{ a }");
