// Uses the package's types as a TypeScript user would. It is only type-checked.
import { Source, print } from "graphql";
import { Document, Schema, check, format, parse, type Diagnostic } from "graphql-cst";

const printed: string = print(parse("{ a }", { noLocation: true }));
const found: Diagnostic[] = check(format(printed, { endOfLine: "crlf" }));
new Document("").edit(0, found[0].range.end.offset, "{ a }");
const schema = new Schema([new Source("scalar A"), { name: "b.graphql", body: "scalar B" }]);
const rule: string | undefined = [...schema.diagnostics(), ...new Schema("").validate("{ a }")][0].rule;
const body: string | undefined = parse("{ a }", { locationSource: "a.graphql" }).loc?.source.body;
new Document("{ a }", { locationSource: true }).ast();

// @ts-expect-error: a source is named by a string.
parse("{ a }", { locationSource: 1 });
// @ts-expect-error: a source needs a name.
new Schema([{ body: "scalar A" }]);
// @ts-expect-error: there is no such edition.
check("", { edition: 1999 });
// @ts-expect-error: an AST is no string.
const wrong: string = parse("{ a }");
