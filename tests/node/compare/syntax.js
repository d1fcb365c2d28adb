// Compares `check` and `ast` with graphql-js's parser: the verdict, and the JSON with its locations.
// The inputs are the fixtures, the real schemas, and mutants of their definitions.
// usage: node syntax.js COMMAND
import { fixtures, realSchemas } from "../inputs.js";
import { batches, reportedErrors, run, writeFiles } from "./command.js";
import { damage, respell, seedPicker } from "./mutate-text.js";
import { generate } from "./random.js";
import { tryParse } from "./reference-parser.js";
import { count, fail, finish, firstDifference } from "./tally.js";

/**
 * @param {string} group
 * @param {import("../inputs.js").Input[]} inputs
 */
function compare(group, inputs) {
  for (const batch of batches(inputs)) {
    const paths = writeFiles("input", batch.map(({ source }) => source));
    const refused = new Set(reportedErrors(["check", ...paths]).map(({ path }) => path));
    for (const [index, { name, source }] of batch.entries()) {
      const expected = tryParse(source);
      if (refused.has(paths[index]) !== (expected === null)) {
        fail(`only ${expected ? "graphql-js" : "the command"} accepts ${name}`, { source });
      } else if (expected === null) {
        count(`${group}: both refuse`);
      } else {
        const { succeeded, stdout } = run(["ast", paths[index]]);
        const json = `${JSON.stringify(expected)}\n`;
        if (succeeded && stdout === json) count(`${group}: equal ASTs`);
        else fail(`the ASTs of ${name} differ`, { source, ...firstDifference(stdout, json) });
      }
    }
  }
}

compare("fixtures", fixtures());
compare("real schemas", realSchemas());
const pickSeed = seedPicker();
compare("mutants", generate(5000, () => ({ name: "a mutant", source: damage(pickSeed()) })));
compare("mutants", generate(300, () => ({ name: "a mutant", source: respell(pickSeed()) })));

finish({
  "fixtures: equal ASTs": 75,
  "fixtures: both refuse": 60,
  "real schemas: equal ASTs": 3,
  "mutants: equal ASTs": 900,
  "mutants: both refuse": 3000,
});
