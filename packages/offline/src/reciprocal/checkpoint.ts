/*
 * A checkpoint is the text "squarena reciprocal\n", then little-endian doubles: the version, the rest of the header,
 * each free box from the narrowest on, and a checksum of all bytes before it.
 */
import { type FreeBox, InputError } from '@squarena/core';
import { BoundedLength } from './bounded-length.ts';
import type { ReciprocalProblem } from './problems.ts';

export interface RunState {
  readonly problem: ReciprocalProblem;
  readonly count: number;
  readonly plainOrder: boolean;
  readonly placed: number;
  readonly refusedInDoubt: boolean;
  readonly boxes: readonly FreeBox<BoundedLength>[];
}

const SIGNATURE = Array.from('squarena reciprocal\n', (letter) => letter.charCodeAt(0));
/**
 * The version changes with the file's layout, and with any change of the rules or the arithmetic that would alter a
 * run.
 */
const VERSION = 1;
const PROBLEM_CODES: readonly ReciprocalProblem[] = ['squares', 'odd', 'rectangles'];
const DOUBLE = 8;
const HEADER_SIZE = SIGNATURE.length + 7 * DOUBLE;
const BOX_SIZE = 11 * DOUBLE;

export function encodeCheckpoint({ problem, count, plainOrder, placed, refusedInDoubt, boxes }: RunState): Uint8Array {
  const bytes = new Uint8Array(HEADER_SIZE + boxes.length * BOX_SIZE + DOUBLE);
  const view = new DataView(bytes.buffer);
  bytes.set(SIGNATURE);
  let offset = SIGNATURE.length;
  const write = (...values: number[]): void => {
    for (const value of values) {
      view.setFloat64(offset, value, true);
      offset += DOUBLE;
    }
  };
  write(
    VERSION,
    PROBLEM_CODES.indexOf(problem),
    count,
    Number(plainOrder),
    placed,
    Number(refusedInDoubt),
    boxes.length,
  );
  for (const { width, length, isUpright, right, top } of boxes) {
    for (const { high, low, error, denominator } of [width, length]) write(high, low, error, denominator);
    write(Number(isUpright), right, top);
  }
  write(checksumOf(bytes, offset));
  return bytes;
}

export function decodeCheckpoint(bytes: Uint8Array): RunState {
  if (!SIGNATURE.every((byte, at) => bytes[at] === byte)) throw new InputError('not a checkpoint of a reciprocal run');
  if (bytes.length < HEADER_SIZE) throw new InputError('the checkpoint is cut short');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let offset = SIGNATURE.length;
  const read = (): number => {
    offset += DOUBLE;
    return view.getFloat64(offset - DOUBLE, true);
  };
  const version = read();
  if (version !== VERSION) {
    throw new InputError(`the checkpoint has version ${version}, and this program reads version ${VERSION}`);
  }
  const header = {
    problem: PROBLEM_CODES[read()]!,
    count: read(),
    plainOrder: read() === 1,
    placed: read(),
    refusedInDoubt: read() === 1,
  };
  const boxCount = read();
  const end = HEADER_SIZE + boxCount * BOX_SIZE;
  if (bytes.length < end + DOUBLE) throw new InputError('the checkpoint is cut short');
  if (bytes.length !== end + DOUBLE || view.getFloat64(end, true) !== checksumOf(bytes, end)) {
    throw new InputError('the checkpoint is damaged: its checksum is wrong');
  }
  const readLength = (): BoundedLength => new BoundedLength(read(), read(), read() | 0, read());
  const boxes = Array.from({ length: boxCount }, () => ({
    width: readLength(),
    length: readLength(),
    isUpright: read() === 1,
    right: read(),
    top: read(),
  }));
  return { ...header, boxes };
}

/** 32-bit FNV-1a. */
function checksumOf(bytes: Uint8Array, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < end; at++) hash = Math.imul(hash ^ bytes[at]!, 0x01000193);
  return hash >>> 0;
}
