import type { BatchWriter } from './writer.ts';

/** Little-endian doubles: x and y for each square, or NaN twice for one that was not placed. */
export const binaryWriter: BatchWriter = {
  addBatch({ positions: { buffer, byteOffset, byteLength } }) {
    process.stdout.write(new Uint8Array(buffer, byteOffset, byteLength));
  },
};
