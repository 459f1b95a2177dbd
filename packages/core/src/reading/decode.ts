import { InputError, quote } from '../input-error.ts';

// Node and browsers both have `TextDecoder`, but TypeScript's ES library does not declare it.
declare const TextDecoder: new (label: string, options?: { fatal: boolean }) => Decoder;

interface Decoder {
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

export interface DecodeOptions {
  /** A WHATWG label such as `windows-1251`. By default the encoding is detected from the bytes. */
  readonly encoding?: string;
  /** Called when the encoding had to be guessed. */
  readonly onNote?: (note: string) => void;
}

const STREAM = { stream: true };
const BINARY_FILES = [
  { start: [0x50, 0x4b, 0x03, 0x04], kind: 'a spreadsheet or a zip archive; save it as CSV' },
  { start: [0xd0, 0xcf, 0x11, 0xe0], kind: 'an Excel file; save it as CSV' },
  { start: [0x1f, 0x8b], kind: 'compressed; pipe it through gunzip' },
  { start: [0xff, 0xfe, 0x00, 0x00], kind: 'UTF-32; save it as UTF-8' },
];

/** Decodes bytes as they arrive: as UTF-8, as UTF-16 with or without a byte order mark, or else as Windows-1252. */
export async function* decodeText(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: DecodeOptions = {},
): AsyncGenerator<string> {
  let decoder = options.encoding === undefined ? null : namedDecoder(options.encoding);
  let start: Uint8Array = new Uint8Array();
  for await (const chunk of chunks) {
    if (decoder) {
      yield decoder.decode(chunk, STREAM);
      continue;
    }
    start = joined(start, chunk);
    if (start.length < 2) continue;
    decoder = sniffedDecoder(start, options);
    yield decoder.decode(start, STREAM);
  }
  yield decoder ? decoder.decode() : new TextDecoder('utf-8').decode(start);
}

function namedDecoder(encoding: string): Decoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new InputError(`unknown encoding ${quote(encoding)}; try a name such as utf-8 or windows-1251`);
  }
}

function sniffedDecoder(bytes: Uint8Array, options: DecodeOptions): Decoder {
  const binary = BINARY_FILES.find(({ start }) => start.every((byte, at) => bytes[at] === byte));
  if (binary) throw new InputError(`it is not text but ${binary.kind}`);
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder('utf-16le');
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be');
  return utf8OrWindows(options);
}

/**
 * Decodes UTF-8, and switches to Windows-1252 at the first invalid byte. That byte may come late, because digits are
 * the same in both encodings.
 */
function utf8OrWindows({ onNote }: DecodeOptions): Decoder {
  const utf8 = new TextDecoder('utf-8', { fatal: true });
  let windows: Decoder | null = null;
  /** The bytes of an unfinished character, which the UTF-8 decoder has not returned yet. */
  let held: Uint8Array = new Uint8Array();
  return {
    decode(bytes = new Uint8Array(), options): string {
      if (windows) return windows.decode(bytes, STREAM);
      try {
        const text = utf8.decode(bytes, options);
        held = unfinishedCharacter(joined(held, bytes.subarray(-3)));
        return text;
      } catch {
        onNote?.('the input is not UTF-8, so names are read as Windows-1252; --encoding picks another code page');
        windows = new TextDecoder('windows-1252');
        return windows.decode(joined(held, bytes), STREAM);
      }
    },
  };
}

function unfinishedCharacter(bytes: Uint8Array): Uint8Array {
  const lead = bytes.findLastIndex((byte) => byte < 0x80 || byte >= 0xc0);
  // A lead byte's high bits count the bytes of its character.
  const length = lead < 0 ? 0 : Math.clz32(~(bytes[lead]! << 24));
  return bytes.length - lead < length ? bytes.subarray(lead) : new Uint8Array();
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
