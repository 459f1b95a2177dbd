import type { Bytes } from './answers.ts';

// Doubles travel little-endian, which is the byte order of every machine that Node and browsers run on in practice.

export function toBytes(doubles: Float64Array): Uint8Array {
  return new Uint8Array(doubles.buffer, doubles.byteOffset, doubles.byteLength);
}

/** A view of the bytes, or a copy of them where a received buffer is misaligned. */
export function toDoubles(bytes: Bytes): Float64Array {
  const view = bytes instanceof Uint8Array ? bytes : new Uint8Array(bytes);
  const aligned = view.byteOffset % 8 === 0 ? view : new Uint8Array(view);
  return new Float64Array(aligned.buffer, aligned.byteOffset, aligned.length / 8);
}
