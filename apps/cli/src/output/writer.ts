import { type Answer, answersIn, type PackedBatch, type PackingDocument, type Region } from '@squarena/core';

/** A document without its squares, which the writer was given one by one. */
export type Conclusion = Omit<PackingDocument, 'squares' | 'rejected'>;

/** Writes a packing to standard output: as it grows where the format allows, or else at the end. */
export interface PackingWriter {
  add(answers: readonly Answer[]): void;
  /** A quicker way to add the answers of a stream. */
  addBatch?(batch: PackedBatch): void;
  finish?(conclusion: Conclusion, regions?: readonly Region[]): Promise<void>;
}

export type BatchWriter = Required<Pick<PackingWriter, 'addBatch'>> & Pick<PackingWriter, 'finish'>;

export function toBatchWriter(writer: PackingWriter): BatchWriter {
  return { addBatch: (batch) => writer.add(answersIn(batch)), ...writer };
}
