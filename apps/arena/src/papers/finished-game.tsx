import { documentOfGame, formatFraction } from '@squarena/core';
import { findMode, PAR } from '@squarena/host';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { AgainButton } from '../game/again-button.tsx';
import { GameHeader } from '../game/game-header.tsx';
import type { GameProps } from '../game/game-page.tsx';
import { PermanentLink } from '../game/permanent-link.tsx';
import { startGame, startRetry } from '../game/start.ts';
import { StartButton } from '../game/start-button.tsx';
import { Standings } from '../leaderboards/standings.tsx';
import { noteLevelWon } from '../player/memory.ts';
import { Replay } from '../replay/replay.tsx';
import { Confetti } from '../ui/celebration.tsx';
import { linkTo } from '../ui/route.ts';
import { playEnding } from '../ui/sound.ts';
import { BUDGETS } from './budgets.ts';
import { tellStory } from './story.ts';
import { CONCLUSION } from './walk-through.ts';

/** The end screen, which is also the replay that the game's link leads to from now on. */
export function FinishedGame({ view: { info, state }, ticket, isFresh }: GameProps): JSX.Element {
  const seat = ticket?.seat;
  const packing = useMemo(() => documentOfGame(state), [state]);
  const { headline, why, how } = useMemo(() => tellStory(info, state, seat), [state]);
  const isWon =
    state.game === 'growth'
      ? seat === 'placer' && info.mode === 'duel' && info.outcome === 'finished' && state.minDensity! >= PAR
      : state.game === 'budget' && info.outcome === (seat === 'placer' ? 'finished' : seat && 'resigned');
  const isRungWon = isWon && info.mode === 'duel' && info.game === 'budget';
  const nextRung = isRungWon ? BUDGETS.find(({ budget }) => budget > info.budget!) : undefined;
  const daily =
    info.day &&
    findMode(info.mode)
      .leaderboards!.list(info.day)
      .find(({ id }) => id === info.board);
  const ending = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isRungWon && !info.practice) noteLevelWon(info.budget!);
    if (isFresh && seat) playEnding(isWon);
    ending.current!.focus({ preventScroll: true });
  }, []);

  return (
    <Replay packing={packing} name={`squarena-${info.id}`} footer={<PermanentLink gameId={info.id} />}>
      {isWon && isFresh && <Confetti />}
      <GameHeader info={info} ticket={ticket} />
      <div ref={ending} class={`verdict ${isWon ? 'won' : ''}`} role="status" tabIndex={-1}>
        <h2>{headline}</h2>
        {why && <p>{why}</p>}
        <p>{ticket?.isGuided ? CONCLUSION : how}</p>
      </div>
      <div class="buttons">
        {nextRung && (
          <StartButton
            kind="primary"
            start={() =>
              startGame({ mode: 'duel', adversary: 'spoiler', budget: nextRung.budget, practice: info.practice })
            }
          >
            Next budget: {formatFraction(nextRung.budget)}
          </StartButton>
        )}
        <AgainButton info={info} ticket={ticket} kind={nextRung ? '' : 'primary'} />
        {seat === 'placer' && !isWon && !info.rematchId && state.squares.length > 0 && (
          <StartButton start={() => startRetry(info.id, state.squares.length - 1)}>Undo the last move</StartButton>
        )}
        {info.board && (
          <a class="button" href={linkTo('leaderboards', info.board)}>
            Leaderboard
          </a>
        )}
      </div>
      {daily && <Standings board={daily} top={3} />}
    </Replay>
  );
}
