// The engine's messages, in both directions: a line of JSON, and then as many raw bytes as its `bytes` says.
import type { Readable, Writable } from 'node:stream';

export interface Message {
  readonly fields: Readonly<Record<string, unknown>>;
  /** It has a buffer of its own, so it may be viewed as any typed array. */
  readonly data: Uint8Array;
}

const NEWLINE = 10;

export class Channel {
  private readonly chunks: AsyncIterator<Buffer>;
  private unread: Buffer = Buffer.alloc(0);

  constructor(
    input: Readable,
    private readonly output: Writable,
  ) {
    this.chunks = input[Symbol.asyncIterator]();
  }

  /** Returns null once the input has ended. */
  async receive(): Promise<Message | null> {
    const line: Buffer[] = [];
    while (!this.unread.includes(NEWLINE)) {
      line.push(this.unread);
      if (!(await this.readChunk())) return null;
    }
    line.push(this.take(this.unread.indexOf(NEWLINE) + 1));
    const { bytes = 0, ...fields } = JSON.parse(Buffer.concat(line).toString());
    const data = new Uint8Array(bytes);
    for (let filled = 0; filled < bytes; ) {
      if (this.unread.length === 0 && !(await this.readChunk())) return null;
      const part = this.take(bytes - filled);
      data.set(part, filled);
      filled += part.length;
    }
    return { fields, data };
  }

  send(fields: object, ...parts: ArrayBufferView[]): void {
    const buffers = parts.map(({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength));
    const bytes = buffers.reduce((sum, { length }) => sum + length, 0);
    this.output.write(Buffer.concat([Buffer.from(`${JSON.stringify({ ...fields, bytes })}\n`), ...buffers]));
  }

  private async readChunk(): Promise<boolean> {
    const { done, value } = await this.chunks.next();
    if (!done) this.unread = value;
    return !done;
  }

  private take(length: number): Buffer {
    const part = this.unread.subarray(0, length);
    this.unread = this.unread.subarray(length);
    return part;
  }
}
