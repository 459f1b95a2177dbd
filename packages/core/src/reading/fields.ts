import { InputError, quote } from '../input-error.ts';
import type { Reading } from './entry.ts';

const NAMES = {
  side: ['side', 'sides', 'size', 'sizes', 'sidelength'],
  width: ['width', 'widths', 'w'],
  height: ['height', 'heights', 'h'],
  id: ['id', 'name'],
  copies: ['copies', 'count', 'demand', 'quantity', 'qty'],
  action: ['action', 'op', 'operation', 'event'],
};

/** The index of each role among a row's cells or an object's keys, or -1 if the role is missing. */
export type Fields = Readonly<Record<keyof typeof NAMES, number>>;

/** Finds the role of each name. Returns null if no name says where the sizes are. */
export function findFields(names: readonly string[], { column, hasRectangles, units }: Reading): Fields | null {
  const plain = names.map(plainName);
  const find = (role: keyof typeof NAMES): number => {
    const found = plain.flatMap((name, at) => (NAMES[role].includes(name) ? [at] : []));
    if (role === 'id') return plain.includes('id') ? plain.indexOf('id') : (found[0] ?? -1);
    if (found.length < 2) return found[0] ?? -1;
    const advice = role === 'copies' || role === 'action' ? 'remove one' : 'pick one with --column';
    throw new InputError(
      `both ${quote(names[found[0]!]!)} and ${quote(names[found[1]!]!)} could be the ${role}; ${advice}`,
    );
  };
  let [side, width, height] = [-1, -1, -1];
  if (column === undefined) {
    [side, width, height] = [find('side'), find('width'), find('height')];
    // A column called "length" takes the place of a missing width or height.
    const length = side < 0 ? plain.findIndex((name) => /^lengths?$/.test(name)) : -1;
    if (width < 0) width = length;
    else if (height < 0) height = length;
    if (side < 0 && (width < 0 || height < 0)) return null;
  } else {
    const exact = names.findIndex((name) => name.trim() === column);
    const named = exact >= 0 ? exact : plain.indexOf(plainName(column));
    side = /^[1-9]\d*$/.test(column) && Number(column) <= names.length ? Number(column) - 1 : named;
    if (side < 0) return null;
  }
  for (const at of [side, width, height]) if (at >= 0) units.noteName(names[at]!);
  const copies = find('copies');
  return {
    side,
    width,
    height,
    id: find('id'),
    copies: copies === side ? -1 : copies,
    action: hasRectangles ? find('action') : -1,
  };
}

/** Finds the fields of an object that has no size, and so can only be a removal. */
export function findRemovalFields(names: readonly string[], reading: Reading): Fields | null {
  const fields = findFields([...names, 'side'], { ...reading, column: undefined });
  return fields && fields.action >= 0 ? fields : null;
}

export function expectedFields(column: string | undefined): string {
  return column === undefined ? '"side", "size", or "width" and "height" (--column names another)' : quote(column);
}

/** Simplifies a name for matching: "Side length (mm)" becomes "sidelength". */
function plainName(name: string): string {
  return name.toLowerCase().replace(/[([].*|[\s_*:-]/g, '');
}
