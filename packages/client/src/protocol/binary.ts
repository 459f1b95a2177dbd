import type { Bytes } from './answers.ts';

// Doubles travel little-endian, which is the byte order of every machine that Node and browsers run on in practice.

export function bytesOf(doubles: Float64Array): Uint8Array {
  return new Uint8Array(doubles.buffer, doubles.byteOffset, doubles.byteLength);
}

/** Copies, because a received buffer can be misaligned. */
export function doublesOf(bytes: Bytes): Float64Array<ArrayBuffer> {
  const view = bytes instanceof Uint8Array ? bytes : new Uint8Array(bytes);
  return new Float64Array(new Uint8Array(view).buffer);
}
