// maxrects-packer as an entrant of `squarena bench --module`. Its `main` file cannot be loaded as the ES module that
// it claims to be, hence the long path.
import { MaxRectsPacker } from 'maxrects-packer/dist/maxrects-packer.mjs';

export const containers = ['square', 'oblong'];

/** Its three logics, MAX_AREA, MAX_EDGE and FILL_WIDTH, with a bin that starts at its limit or grows towards it. */
export const SETTINGS = [0, 1, 2].flatMap((logic) => [false, true].map((smart) => ({ logic, smart })));

export default function create({ width, height }, setting = { logic: 1, smart: false }) {
  const packer = new MaxRectsPacker(width, height, 0, { ...setting, pot: false, square: false });
  return {
    place(side, tall = side) {
      const { x, y, oversized } = packer.add(side, tall, null);
      // What fits no bin opens another.
      return oversized || packer.bins.length > 1 ? null : { x, y };
    },
  };
}
