import type { GameView, NewGame, SeatName } from '@squarena/client';
import { documentOfGame, formatFraction } from '@squarena/core';
import { findMode } from '@squarena/host';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { hasServer } from '../host/link.ts';
import { Standings } from '../leaderboards/standings.tsx';
import { noteLevelWon } from '../player/memory.ts';
import { Players } from '../player/who.tsx';
import { Replay } from '../replay/replay.tsx';
import { CopyLink } from '../ui/copy-link.tsx';
import { linkTo } from '../ui/route.ts';
import { LEVELS } from './levels.ts';
import { StartButton } from './start-button.tsx';
import { tellStory } from './story.ts';

/** The end screen, which is also the replay that the game's link leads to from now on. */
export function FinishedGame({ view: { info, state }, seat }: { view: GameView; seat?: SeatName }): JSX.Element {
  const packing = useMemo(() => documentOfGame(state), [state]);
  const { headline, why, how } = useMemo(() => tellStory(info, state, seat), [state]);
  const isLevelWon = seat === 'placer' && info.mode === 'duel' && info.game === 'budget' && info.outcome === 'finished';
  const nextLevel = isLevelWon ? LEVELS.find(({ budget }) => budget > info.budget!) : undefined;
  const mode = findMode(info.mode);
  const rematch = mode.rematch(info, seat ?? 'placer');
  const ending = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isLevelWon && !info.practice) noteLevelWon(info.budget!);
    ending.current!.focus({ preventScroll: true });
  }, []);

  const footer = (
    <CopyLink
      label={hasServer ? 'Permanent link' : 'Permanent link, for this browser'}
      hash={linkTo('game', info.id)}
    />
  );
  return (
    <Replay packing={packing} name={`squarena-${info.id}`} footer={footer}>
      <header>
        <h1>
          {mode.words.title(info)} {info.practice && <span class="tag">practice</span>}
        </h1>
        <Players info={info} />
      </header>
      <div ref={ending} class="ending" role="status" tabIndex={-1}>
        <h2>{headline}</h2>
        <p>{why}</p>
        {how && <p>{how}</p>}
      </div>
      <div class="buttons">
        {nextLevel && (
          <StartButton kind="primary" game={{ ...rematch, budget: nextLevel.budget } as NewGame}>
            Next level: {formatFraction(nextLevel.budget)}
          </StartButton>
        )}
        <StartButton kind={nextLevel ? '' : 'primary'} game={rematch}>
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
