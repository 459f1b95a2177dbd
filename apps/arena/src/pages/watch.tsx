import {
  algorithmPlayer,
  foldGame,
  formatNumber,
  type GameState,
  generateSequence,
  type Player,
  playGame,
  type Region,
  SEQUENCES,
  sequenceSource,
} from '@squarena/core';
import { ALGORITHMS, createAlgorithm, defaultContainerOf, findAlgorithm } from '@squarena/online';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { Subject, switchMap } from 'rxjs';
import { BoardView } from '../parts/board-view.tsx';
import { Figures, percent } from '../parts/figures.tsx';

const SQUARE_COUNT = 300;
const STEP_MS = 120;

export function WatchPage(): JSX.Element {
  const [name, setName] = useState(ALGORITHMS[0]!.name);
  const [sequence, setSequence] = useState('log-uniform');
  const [seed, setSeed] = useState(1);
  const [isPlaying, setPlaying] = useState(true);
  const [run, setRun] = useState<{ state: GameState; regions: Region[] } | null>(null);
  const steps = useMemo(() => new Subject<void>(), []);

  useEffect(() => {
    const sides = [...generateSequence(sequence, { seed, count: SQUARE_COUNT })];
    const width = sides.some((side) => side > 1) ? 100 : 1;
    const container = defaultContainerOf(findAlgorithm(name)) === 'dynamic' ? 'dynamic' : { width, height: width };
    const algorithm = createAlgorithm(name, container);
    const player: Player = (offer, state) => steps.pipe(switchMap(() => algorithmPlayer(algorithm)(offer, state)));
    const subscription = playGame({ game: 'survival', container, source: sequenceSource(sides), player })
      .pipe(foldGame())
      .subscribe((state) => setRun({ state, regions: algorithm.regions?.() ?? [] }));
    return () => subscription.unsubscribe();
  }, [name, sequence, seed, steps]);

  useEffect(() => {
    const timer = isPlaying ? setInterval(() => steps.next(), STEP_MS) : undefined;
    return () => clearInterval(timer);
  }, [isPlaying, steps]);

  if (!run) return <main />;
  const { state, regions } = run;
  const last = state.squares.at(-1);
  const reach =
    Math.max(state.size.width, ...regions.flatMap(({ x, y, width, height }) => [x + width, y + height])) || 1;
  const unit = state.container === 'dynamic' ? 1 : state.size.width;
  const scene = {
    container: state.size,
    frame: { width: reach, height: reach },
    squares: state.squares,
    unit,
    regions,
    highlight: last,
  };
  const why =
    last &&
    `Side ${formatNumber(last.side, 3)}, in ${last.region}. ${findAlgorithm(name).rules[last.rule ?? ''] ?? ''}`;

  return (
    <main class="table">
      <BoardView scene={scene} label={`${name} packing a ${sequence} sequence`} />
      <section class="panel">
        <h1>Watch an algorithm</h1>
        <p>It {findAlgorithm(name).guarantee?.text ?? 'has no guarantee'}. Shaded regions are open for more squares.</p>
        <label>
          Algorithm
          <select value={name} onChange={(event) => setName(event.currentTarget.value)}>
            {ALGORITHMS.map((entry) => (
              <option key={entry.name}>{entry.name}</option>
            ))}
          </select>
        </label>
        <label>
          Sequence
          <select value={sequence} onChange={(event) => setSequence(event.currentTarget.value)}>
            {SEQUENCES.map((entry) => (
              <option key={entry.name}>{entry.name}</option>
            ))}
          </select>
        </label>
        <div class="buttons">
          <button type="button" class="primary" onClick={() => setPlaying(!isPlaying)}>
            {isPlaying ? 'Pause' : 'Play'}
          </button>
          <button type="button" onClick={() => steps.next()}>
            Step
          </button>
          <button type="button" onClick={() => setSeed(seed + 1)}>
            Next seed
          </button>
        </div>
        <Figures
          figures={{ Squares: String(state.squares.length), Density: percent(state.density), Seed: String(seed) }}
        />
        <p class="status" role="status">
          {state.end ? `Done: ${state.end.reason}.` : why}
        </p>
      </section>
    </main>
  );
}
