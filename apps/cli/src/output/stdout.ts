import { once } from 'node:events';

const WRITE_SIZE = 65_536;

/** Resolves once the reader has caught up, so that a slow reader slows us and fills no memory. */
export async function drained(): Promise<void> {
  if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain');
}

export async function writePieces(pieces: Iterable<string>): Promise<void> {
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length < WRITE_SIZE) continue;
    process.stdout.write(text);
    text = '';
    await drained();
  }
  process.stdout.write(text);
}

export function writeJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}
