import { createReadStream } from 'node:fs';
import {
  type DecodeOptions,
  decodeText,
  InputError,
  type ReadOptions,
  readSides,
  type SideBatch,
} from '@squarena/core';
import { describeSystemError } from './system-error.ts';

export type InputFlags = ReadOptions & Pick<DecodeOptions, 'encoding'>;

/** A file argument: standard input when it is absent or `-`. */
export class Input {
  private readonly path: string | undefined;

  constructor(
    file: string | undefined,
    private readonly flags: InputFlags = {},
  ) {
    this.path = file === '-' ? undefined : file;
  }

  get name(): string {
    return this.path ?? 'standard input';
  }

  sides(): AsyncGenerator<SideBatch> {
    return readSides(this.chunks(), this.flags);
  }

  async text(maxLength: number): Promise<string> {
    let text = '';
    for await (const chunk of this.chunks()) {
      if (text.length + chunk.length > maxLength)
        throw new InputError(`longer than the limit of ${maxLength} characters`);
      text += chunk;
    }
    return text;
  }

  /** Lets the process end while a writer still holds the pipe open. */
  close(): void {
    if (this.path === undefined) process.stdin.destroy();
  }

  private chunks(): AsyncGenerator<string> {
    const onNote = (note: string): void => void process.stderr.write(`squarena: ${this.name}: ${note}\n`);
    return decodeText(this.bytes(), { encoding: this.flags.encoding, onNote });
  }

  private async *bytes(): AsyncGenerator<Uint8Array> {
    if (this.path === undefined && process.stdin.isTTY)
      process.stderr.write('Reading standard input; Ctrl-D ends it.\n');
    try {
      yield* this.path === undefined ? process.stdin : createReadStream(this.path);
    } catch (error) {
      throw new InputError(describeSystemError(error));
    }
  }
}
