import type { PackingDocument } from '@squarena/core';
import { drained } from './stdout.ts';
import type { PackingWriter } from './writer.ts';

const LINES_A_WRITE = 4096;

/** Gives a finished packing to a writer, at the reader's pace. */
export async function writeAnswers(writer: PackingWriter, { squares, rejected }: PackingDocument): Promise<void> {
  const answers = [...squares, ...rejected];
  for (let at = 0; at < answers.length; at += LINES_A_WRITE) {
    writer.add(answers.slice(at, at + LINES_A_WRITE));
    await drained();
  }
}
