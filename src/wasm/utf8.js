// Copies a string into the module's memory in one call. wasm-bindgen copies ASCII unit by unit.

const encoder = new TextEncoder();

/**
 * Writes `text` as UTF-8. Gives the number of bytes, or nothing if they do not fit.
 * @type {(text: string, bytes: Uint8Array) => number | undefined}
 */
export function encodeInto(text, bytes) {
  const { read, written } = encoder.encodeInto(text, bytes);
  return read === text.length ? written : undefined;
}
