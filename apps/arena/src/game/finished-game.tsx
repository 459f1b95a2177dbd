import type { GameInfo, GameView, NewGame, SeatName } from '@squarena/client';
import { documentOfGame } from '@squarena/core';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { CopyLink } from '../parts/copy-link.tsx';
import { Replay } from '../parts/replay.tsx';
import { Standings } from '../parts/standings.tsx';
import { Opponents } from '../parts/who.tsx';
import { fraction, titleOf } from '../parts/words.ts';
import { noteLevelWon } from '../session/memory.ts';
import { linkTo } from '../session/route.ts';
import { LEVELS } from './levels.ts';
import { StartButton } from './start-button.tsx';
import { storyOf } from './story.ts';

/** The end screen, which is also the replay that the game's link leads to from now on. */
export function FinishedGame({ view: { info, state }, seat }: { view: GameView; seat?: SeatName }): JSX.Element {
  const packing = useMemo(() => documentOfGame(state), [state]);
  const { headline, why, how } = useMemo(() => storyOf(info, state), [state]);
  const isLevelWon = seat === 'placer' && info.mode === 'duel' && info.game === 'budget' && info.outcome === 'finished';
  const nextLevel = isLevelWon ? LEVELS.find(({ budget }) => budget > info.budget!) : undefined;
  const ending = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isLevelWon && !info.practice) noteLevelWon(info.budget!);
    ending.current!.focus({ preventScroll: true });
  }, []);

  const footer = <CopyLink label="Permanent link" hash={linkTo('game', info.id)} />;
  return (
    <Replay packing={packing} name={`squarena-${info.id}`} footer={footer}>
      <header>
        <h1>
          {titleOf(info)} {info.practice && <span class="tag">practice</span>}
        </h1>
        <Opponents info={info} />
      </header>
      <div ref={ending} class="ending" role="status" tabIndex={-1}>
        <h2>{headline}</h2>
        <p>{why}</p>
        {how && <p>{how}</p>}
      </div>
      <div class="buttons">
        {nextLevel && (
          <StartButton kind="primary" game={{ ...rematchOf(info, seat), budget: nextLevel.budget } as NewGame}>
            Next level: {fraction(nextLevel.budget)}
          </StartButton>
        )}
        <StartButton kind={nextLevel ? '' : 'primary'} game={rematchOf(info, seat)}>
          {seat ? 'Play again' : 'Try it yourself'}
        </StartButton>
        {info.board && (
          <a class="button" href={linkTo('leaderboards', info.board)}>
            Leaderboard
          </a>
        )}
      </div>
      {info.day && info.board && <Standings board={info.board} measure="Filled" top={3} />}
    </Replay>
  );
}

function rematchOf({ mode, game, budget, practice, placer, offerer }: GameInfo, seat: SeatName = 'placer'): NewGame {
  switch (mode) {
    case 'duel':
      return { mode, adversary: offerer!.name, budget, practice };
    case 'survival':
      return { mode, practice };
    case 'challenge':
      return { mode, algorithm: placer!.name };
    case 'match':
      return { mode, game: game === 'growth' ? game : 'budget', budget, seat };
  }
}
