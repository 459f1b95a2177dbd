import { playRemoteGame } from '@squarena/client';
import { foldGame, formatNumber, type GameState, type Reply, reachOf, type Square } from '@squarena/core';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { Subject } from 'rxjs';
import type { Scene } from '../board/scene.ts';
import { snap } from '../board/snap.ts';
import { BoardView, type Pointer } from '../parts/board-view.tsx';
import { DensityChart } from '../parts/density-chart.tsx';
import { Figures, percent } from '../parts/figures.tsx';

const PAR = [{ label: '3/7', value: 3 / 7 }];
const MAGNET_PIXELS = 14;

export function PlayPage(): JSX.Element {
  const [round, setRound] = useState(0);
  return <Game key={round} onAgain={() => setRound(round + 1)} />;
}

function Game({ onAgain }: { onAgain: () => void }): JSX.Element {
  const replies = useMemo(() => new Subject<Reply>(), []);
  const [state, setState] = useState<GameState | null>(null);
  const [densities, setDensities] = useState<number[]>([]);
  const [error, setError] = useState<string | null>(null);
  const [pointer, setPointer] = useState<Pointer | null>(null);

  useEffect(() => {
    const subscription = playRemoteGame(location.origin, { adversary: 'three-sevenths' }, () => replies)
      .pipe(foldGame())
      .subscribe({
        next(next: GameState): void {
          setState(next);
          setDensities((known) => (known.length < next.squares.length ? [...known, next.density] : known));
        },
        error: (cause: Error) => setError(cause.message),
      });
    return () => subscription.unsubscribe();
  }, [replies]);

  const ghost = error ? null : ghostAt(state, pointer);
  const place = (at: Pointer): void => {
    const square = ghostAt(state, at);
    if (square) replies.next(square);
  };

  return (
    <main class="table">
      <BoardView scene={sceneOf(state, ghost)} label="The board" onPoint={setPointer} onPick={place} />
      <section class="panel">
        <h1>Keep it dense</h1>
        <p>
          Place each square for good. The box grows from its corner to hold them all, and your score is the emptiest it
          ever gets. The adversary can always force about 3/7: can you hold it to that?
        </p>
        <Figures
          figures={{
            Density: state?.minDensity ? percent(state.density) : '–',
            Lowest: state?.minDensity ? percent(state.minDensity) : '–',
            'Par, 3/7': percent(3 / 7),
          }}
        />
        <DensityChart values={densities} thresholds={PAR} label="Density after each move, against the 3/7 line" />
        <p class={error ? 'status error' : 'status'} role="status">
          {error ?? statusOf(state)}
        </p>
        <button type="button" class={state?.end || error ? 'primary' : ''} onClick={onAgain}>
          New game
        </button>
      </section>
    </main>
  );
}

function ghostAt(state: GameState | null, pointer: Pointer | null): Square | null {
  if (!state?.offer || state.end) return null;
  const { side } = state.offer;
  const field = { squares: state.squares, bounds: { width: Infinity, height: Infinity }, scale: state.size.width };
  const wanted = pointer ? { x: pointer.x - side / 2, y: pointer.y - side / 2 } : { x: 0, y: 0 };
  return { ...snap(field, side, wanted, MAGNET_PIXELS * (pointer?.pixel ?? 0))!, side };
}

function sceneOf(state: GameState | null, ghost: Square | null): Scene {
  const container = state?.size ?? { width: 0, height: 0 };
  const reach = Math.max(2, container.width + (state?.offer?.side ?? 0));
  const grownSide = ghost ? Math.max(container.width, reachOf(ghost)) : undefined;
  return {
    container,
    frame: { width: reach, height: reach },
    squares: state?.squares ?? [],
    unit: 1,
    ghost,
    grownSide,
  };
}

function statusOf(state: GameState | null): string {
  if (state?.end) return `Game over after ${state.squares.length} squares: ${state.end.reason}.`;
  if (state?.refused) return `Refused: ${state.refused.reason}.`;
  return state?.offer
    ? `Square ${state.offer.index + 1} has side ${formatNumber(state.offer.side)}. Click to place it.`
    : 'Connecting…';
}
