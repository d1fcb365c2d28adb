// Counts what a comparison saw. The script fails on any mismatch, and if it saw too little.

const MOST_FAILURES = 5;
const MOST_CHARACTERS_SHOWN = 4000;

/** @type {Map<string, number>} */
const counts = new Map();
let failures = 0;

/** @param {string} outcome */
export function count(outcome) {
  counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
}

/**
 * @param {string} problem
 * @param {Record<string, string>} texts what is needed to repeat it, by heading
 */
export function fail(problem, texts = {}) {
  console.log(`FAILED: ${problem}`);
  for (const [heading, text] of Object.entries(texts)) {
    console.log(`--- ${heading}\n${text.slice(0, MOST_CHARACTERS_SHOWN)}`);
  }
  failures += 1;
  if (failures === MOST_FAILURES) {
    console.log(`stopped after ${failures} failures`);
    process.exit(1);
  }
}

/**
 * Two texts, from shortly before their first difference.
 * @param {string} ours
 * @param {string} theirs
 */
export function firstDifference(ours, theirs) {
  let at = 0;
  while (at < ours.length && ours[at] === theirs[at]) at += 1;
  const [start, end] = [Math.max(0, at - 200), at + 200];
  return { ours: ours.slice(start, end), theirs: theirs.slice(start, end) };
}

/**
 * Prints the counts and sets the exit status.
 * @param {Record<string, number>} minimums the least count of each of these outcomes
 */
export function finish(minimums) {
  for (const outcome of [...counts.keys()].sort()) {
    console.log(`${String(counts.get(outcome)).padStart(7)}  ${outcome}`);
  }
  for (const [outcome, minimum] of Object.entries(minimums)) {
    const seen = counts.get(outcome) ?? 0;
    if (seen < minimum) fail(`compared too little: ${seen} of "${outcome}", and ${minimum} are needed`);
  }
  process.exitCode = failures === 0 ? 0 : 1;
}
