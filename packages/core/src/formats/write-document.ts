import type { AnyDocument } from '../packing/document.ts';

/**
 * Writes a packing document as JSON, one square a line. The text comes in pieces, because a large document would not
 * fit into one string.
 */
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
