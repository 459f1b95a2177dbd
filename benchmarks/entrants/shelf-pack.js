// @mapbox/shelf-pack as an entrant of `squarena bench --module`.
import ShelfPack from '@mapbox/shelf-pack';

export const containers = ['square', 'oblong'];

export default function create({ width, height }) {
  const packer = new ShelfPack(width, height);
  return { place: (side) => packer.packOne(side, side) ?? null };
}
