import type { NewGame, SeatName } from '@squarena/client';
import { countPurse, findForcedEnd, type GameState, restOfGridGame } from '@squarena/core';
import { nameList } from '@squarena/grid';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { startGame } from '../game/start.ts';
import { StartButton } from '../game/start-button.tsx';
import { GridPicture } from '../grid/grid-picture.tsx';
import { askSolver } from '../grid/solver.ts';
import { hasServer } from '../host/link.ts';
import { catchInputError } from '../ui/catch-input-error.ts';
import { CopyLink } from '../ui/copy-link.tsx';
import { PageNotice, Problem } from '../ui/notices.tsx';
import { useLatest } from '../ui/use-latest.ts';
import { counted, either } from '../ui/words.ts';
import { decodeLine, linkToAnalysis, linkToPosition } from './line-code.ts';

const SEATS = { placer: 'placer', offerer: 'adversary' } as const;

/** A position that someone has sent. It says which seat can win, and not how. */
export function PositionPage({ parts: [code = ''] }: { parts: readonly string[] }): JSX.Element {
  const [{ value: state, error }] = useState(() => catchInputError(() => decodeLine(code).at(-1)!));
  return state ? <Challenge state={state} /> : <PageNotice title="A position" error={error} />;
}

function Challenge({ state }: { state: GameState }): JSX.Element {
  const { offer, sides } = state;
  const { value: advice, error } = useLatest(() => askSolver('advice', state), []);
  const position = restOfGridGame({ ...state, offer: null });
  const game = (seat: SeatName, invite: boolean): NewGame => ({
    mode: 'grid',
    ...position,
    offer: offer?.side,
    seat,
    invite,
  });
  const seats = Object.keys(SEATS) as SeatName[];
  const isOver = findForcedEnd(state) !== null;
  const verdict = advice && `The ${SEATS[advice.winner]} ${isOver ? 'has won' : 'can win from here. Can you?'}`;
  return (
    <main class="page narrow">
      <section class="hero">
        <div class="stack">
          <h1>{verdict ?? 'A position'}</h1>
          <p class="lead">
            {offer && `The placer must put down ${nameList([offer.side])}. `}The adversary has{' '}
            {counted(countPurse(state), 'cell')} {offer && 'more '}to spend on {sides!.length > 1 ? 'sides' : 'side'}{' '}
            {either(sides!)}.
          </p>
          <Problem error={error} />
          {!advice && !error && <p role="status">Solving it…</p>}
          <div class="buttons">
            {advice &&
              !isOver &&
              seats.map((seat) => (
                <StartButton
                  key={seat}
                  kind={seat === advice.winner ? 'primary' : ''}
                  start={() => startGame(game(seat, false))}
                >
                  Play as the {SEATS[seat]}
                </StartButton>
              ))}
            <a class="button" href={linkToAnalysis(state)}>
              Analyse
            </a>
          </div>
        </div>
        <GridPicture position={position} />
      </section>
      {!isOver && (
        <section class="card">
          <h2>Challenge a friend</h2>
          <CopyLink label="Send this link, and they can try it too" hash={linkToPosition(state)} />
          {hasServer && (
            <div class="buttons">
              {seats.map((seat) => (
                <StartButton key={seat} start={() => startGame(game(seat, true))}>
                  Face them as the {SEATS[seat]}
                </StartButton>
              ))}
            </div>
          )}
        </section>
      )}
    </main>
  );
}
