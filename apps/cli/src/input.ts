import { createReadStream } from 'node:fs';
import { InputError } from '@squarena/core';
import { describeSystemError } from './system-error.ts';

/** A file argument: standard input when it is absent or `-`. */
export class Input {
  private readonly path: string | undefined;

  constructor(file: string | undefined) {
    this.path = file === '-' ? undefined : file;
  }

  get name(): string {
    return this.path ?? 'standard input';
  }

  /** The text as it arrives. */
  async *chunks(): AsyncGenerator<string> {
    if (this.path === undefined && process.stdin.isTTY)
      process.stderr.write('Reading standard input; Ctrl-D ends it.\n');
    const decoder = new TextDecoder();
    try {
      for await (const bytes of this.path === undefined ? process.stdin : createReadStream(this.path)) {
        yield decoder.decode(bytes, { stream: true });
      }
    } catch (error) {
      throw new InputError(describeSystemError(error));
    }
    yield decoder.decode();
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
}
