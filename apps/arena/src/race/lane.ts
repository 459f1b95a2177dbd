import {
  type Container,
  InputError,
  type Packer,
  type PackingSummary,
  type PlacedSquare,
  type Region,
} from '@squarena/core';
import { createPacker, findAlgorithm } from '@squarena/online';
import { type Mark, markLatest, type Scene, squareFrame } from '../board/scene.ts';

/** Past this many squares, closed shelves are no longer collected: they would be too thin to see. */
const MOST_TRACED = 2000;
const MOST_OPEN_REGIONS = 200;

/** One algorithm's run in a race. It only ever packs forwards, so going back starts it over. */
export class Lane {
  private packer!: Packer;
  private squares: PlacedSquare[] = [];
  /** Every shelf and brick that was ever open, which together show the plan's whole tree. */
  private traced = new Map<string, Region>();
  private stop: string | null = null;

  constructor(
    readonly name: string,
    private readonly container: Container,
    private readonly sides: readonly number[],
  ) {
    this.restart();
  }

  get summary(): PackingSummary {
    return this.packer.summary();
  }

  /** One sentence on the last square. */
  get explanation(): string {
    const last = this.squares.at(-1);
    if (this.stop || !last) return this.stop ?? 'Nothing is placed yet.';
    return `Square ${last.index + 1} went into “${last.region}”. ${findAlgorithm(this.name).rules[last.rule ?? ''] ?? ''}`;
  }

  advanceTo(step: number): void {
    if (step < this.packer.offered) this.restart();
    while (this.packer.offered < step && !this.stop) this.offerNext();
  }

  scene(showsRegions: boolean): Scene {
    const { container } = this.summary;
    const live = showsRegions ? (this.packer.algorithm.regions?.() ?? []).slice(0, MOST_OPEN_REGIONS) : [];
    const regions = showsRegions ? [...this.traced.values(), ...live] : [];
    const reach = Math.max(container.width, ...live.flatMap(({ x, y, width, height }) => [x + width, y + height]));
    return {
      container,
      // The frame grows in steps, so that the camera does not move with every square.
      frame:
        this.container === 'dynamic'
          ? squareFrame(1.25 ** Math.ceil(Math.log(reach || this.sides[0] || 1) / Math.log(1.25)))
          : container,
      squares: this.squares,
      count: this.squares.length,
      isGrowing: this.container === 'dynamic',
      marks: [...regions.flatMap(markRegion), ...markLatest(this.stop ? undefined : this.squares.at(-1))],
    };
  }

  private restart(): void {
    this.packer = createPacker(this.name, this.container);
    this.squares = [];
    this.traced = new Map();
    this.stop = null;
  }

  private offerNext(): void {
    const index = this.packer.offered;
    const side = this.sides[index]!;
    try {
      const placement = this.packer.offer(side);
      if (placement) this.squares.push({ index, ...placement, side });
      else this.stop = `Out: it had no place for square ${index + 1}.`;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.stop = `Stopped at square ${index + 1}: ${error.message}.`;
    }
    if (index >= MOST_TRACED) return;
    for (const region of this.packer.algorithm.regions?.() ?? []) {
      if (region.kind === 'open')
        this.traced.set(`${region.x} ${region.y} ${region.width} ${region.height}`, { ...region, kind: 'closed' });
    }
  }
}

function markRegion(shape: Region): Mark[] {
  const { kind, name } = shape;
  if (kind === 'closed') return [{ kind: 'outline', shape, tone: 'ink', style: 'faint' }];
  if (kind === 'area')
    return [
      { kind: 'outline', shape, tone: 'muted', style: 'thin' },
      { kind: 'label', shape, text: name },
    ];
  return [
    { kind: 'shade', shape, tone: 'accent', opacity: kind === 'free' ? 0.08 : 0.18 },
    { kind: 'outline', shape, tone: 'accent', style: 'thin' },
  ];
}
