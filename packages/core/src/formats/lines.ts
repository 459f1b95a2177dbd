import { InputError } from '../input-error.ts';

export const MAX_LINE_LENGTH = 65_536;

/** The lines that each chunk completes, as soon as it arrives. A line ends at LF, CRLF or CR. */
export async function* splitLines(chunks: AsyncIterable<string> | Iterable<string>): AsyncGenerator<string[]> {
  let unfinished = '';
  let endedInReturn = false;
  let count = 0;
  for await (const chunk of chunks) {
    if (chunk === '') continue;
    // The LF of a CRLF that the last chunk cut in two.
    const text = endedInReturn && chunk.startsWith('\n') ? chunk.slice(1) : chunk;
    endedInReturn = chunk.endsWith('\r');
    const lines = (unfinished + text).split(/\r\n?|\n/);
    const tooLong = lines.findIndex((line) => line.length > MAX_LINE_LENGTH);
    if (tooLong >= 0) {
      yield lines.slice(0, tooLong);
      throw new InputError(`line ${count + tooLong + 1}: longer than the limit of ${MAX_LINE_LENGTH} characters`);
    }
    unfinished = lines.pop()!;
    count += lines.length;
    yield lines;
  }
  if (unfinished !== '') yield [unfinished];
}
