import { Waste } from './waste.ts';

/** Waste that forgets one of its narrowest pieces whenever it has more than `most`. */
export class BoundedWaste extends Waste {
  constructor(private readonly most: number) {
    super(0);
  }

  override add(x: number, y: number, width: number, height: number, sliver?: number): void {
    super.add(x, y, width, height, sliver);
    if (this.count <= this.most) return;
    const narrowest = this.byShortSide.first(this.byShortSide.upFrom(0));
    this.byShortSide.remove(narrowest);
    this.unusedIds.push(narrowest);
  }
}
