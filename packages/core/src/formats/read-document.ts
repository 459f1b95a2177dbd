import * as z from 'zod/mini';
import { densityOf } from '../geometry.ts';
import { InputError } from '../input-error.ts';
import { DOCUMENT_FORMAT, type PackingDocument } from '../packing/document.ts';

const number = z.number('expected a finite number');
const text = z.optional(z.string('expected text'));
const index = z.optional(z.int('expected a whole number').check(z.nonnegative('expected 0 or more')));
const id = z.optional(z.union([z.string(), z.number()], 'expected text or a number'));

// Fields of later versions pass through. What can be worked out may be left out, for packings written by hand.
const documentSchema = z.looseObject(
  {
    format: z.optional(z.literal(DOCUMENT_FORMAT, `this version reads "${DOCUMENT_FORMAT}" only`)),
    kind: z.optional(z.literal('packing', 'this version reads the kind "packing" only')),
    container: z.object({ width: number, height: number }, 'expected an object with width and height'),
    squares: z.array(
      z.looseObject({ index, x: number, y: number, side: number, id, region: text, rule: text }, 'expected an object'),
      'expected a list of squares',
    ),
    rejected: z.optional(z.array(z.looseObject({ index, side: number, id }, 'expected an object'), 'expected a list')),
    density: z.optional(number),
    minDensity: z.optional(number),
    breakingArea: z.optional(number),
    sideRatio: z.optional(number),
    algorithm: text,
    adversary: text,
    game: text,
    outcome: text,
    reason: text,
  },
  'expected a packing document, which is a JSON object',
);

/** Checks a document's shape. Whether its packing is legal is for `verifyPacking` to say. */
export function parseDocument(json: string): PackingDocument {
  const result = documentSchema.safeParse(parseJson(json));
  if (!result.success) {
    const { path, message } = result.error.issues[0]!;
    throw new InputError(path.length > 0 ? `${z.core.toDotPath(path)}: ${message}` : message);
  }
  const { container, squares, rejected = [], density } = result.data;
  return {
    ...result.data,
    format: DOCUMENT_FORMAT,
    kind: 'packing',
    squares: squares.map((square, at) => ({ ...square, index: square.index ?? at })),
    rejected: rejected.map((square, at) => ({ ...square, index: square.index ?? squares.length + at })),
    density:
      density ??
      densityOf(
        squares.reduce((area, { side }) => area + side * side, 0),
        container,
      ),
  };
}

function parseJson(json: string): unknown {
  if (json.trim() === '') throw new InputError('it is empty, where a packing document was expected');
  try {
    return JSON.parse(json);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const fault = new InputError(`not valid JSON (${message.replace(/\p{Cc}+/gu, ' ')})`);
    throw position === undefined ? fault : fault.at(`line ${json.slice(0, Number(position)).split('\n').length}`);
  }
}
