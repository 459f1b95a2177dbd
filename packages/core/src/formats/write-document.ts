import type { AnyDocument } from '../packing/document.ts';

/** A packing document as JSON with one square a line, in pieces, since a large one exceeds the longest string. */
export function* documentPieces(packing: AnyDocument): Generator<string> {
  let separator = '{\n';
  for (const [key, value] of Object.entries(packing)) {
    if (value === undefined) continue;
    yield `${separator}  ${JSON.stringify(key)}: `;
    separator = ',\n';
    if (Array.isArray(value) && value.length > 0) {
      for (const [at, item] of value.entries()) yield `${at === 0 ? '[' : ','}\n    ${JSON.stringify(item)}`;
      yield '\n  ]';
    } else {
      yield JSON.stringify(value);
    }
  }
  yield '\n}\n';
}
