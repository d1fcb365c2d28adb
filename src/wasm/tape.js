// Reads the words, texts and locations of a tape, whose format src/ast/tape.rs describes.
// generated/nodes.js builds the nodes from them.

/** @typedef {{ body: string, name: string, locationOffset: { line: number, column: number } }} Source */

/** What graphql-js's errors need of a `loc`. As with its own, the JSON leaves the source out. */
class Location {
  /**
   * @param {number} start
   * @param {number} end
   * @param {Source} source
   */
  constructor(start, end, source) {
    this.start = start;
    this.end = end;
    this.source = source;
  }

  /** @returns {{ start: number, end: number }} */
  toJSON() {
    return { start: this.start, end: this.end };
  }
}

const NO_WORDS = new Int32Array(0);

export class Tape {
  /**
   * @param {string} body The text that was parsed.
   * @param {string} cooked The values that are no piece of it, end to end.
   * @param {boolean} hasLocations
   * @param {string | undefined} sourceName Gives each location a `source` of this name.
   */
  constructor(body, cooked, hasLocations, sourceName) {
    /** @type {Int32Array} */
    this.words = NO_WORDS;
    this.next = 0;
    this.body = body;
    this.cooked = cooked;
    this.hasLocations = hasLocations;
    /** @type {Source | undefined} */
    this.source = sourceName === undefined ? undefined : { body, name: sourceName, locationOffset: { line: 1, column: 1 } };
  }

  /** @returns {number} */
  word() {
    return this.words[this.next++];
  }

  /** @returns {string} */
  text() {
    const start = this.word();
    const end = this.word();
    return start < 0 ? this.cooked.slice(~start, end) : this.body.slice(start, end);
  }

  /** @returns {{ start: number, end: number } | undefined} */
  location() {
    if (!this.hasLocations) return undefined;
    const start = this.word();
    const end = this.word();
    return this.source === undefined ? { start, end } : new Location(start, end, this.source);
  }
}
