import { findMode } from '@squarena/host';
import type { JSX } from 'preact';
import { DailyResultCard } from '../daily/result-card.tsx';
import { Standings } from '../leaderboards/standings.tsx';
import { readProgress } from '../player/progress.ts';
import { linkTo } from '../ui/route.ts';
import { AgainButton } from './again-button.tsx';
import type { Ending } from './ending.ts';
import type { GameProps } from './game-props.ts';
import { startRetry } from './start.ts';
import { StartButton } from './start-button.tsx';

/** What a player can do after a game, and how a day's game compares with everyone else's. */
export function NextSteps({ view: { info, state }, ticket, ending }: GameProps & { ending: Ending }): JSX.Element {
  const { squares, offer, given = 0 } = state;
  const { isWon, loser, next } = ending;
  const isGrid = state.game === 'grid';
  const mayUndo = ticket && (isGrid || ticket.seat === 'placer') && !isWon && !info.rematchId && squares.length > given;
  const lastTurn = ticket?.seat === 'offerer' && offer ? squares.length : squares.length - 1;
  const isCountedTry = info.day !== undefined && readProgress().days[info.day]?.gameId === info.id;
  const boards = info.day && !isGrid ? findMode(info.mode).leaderboards!.list(info.day) : [];
  const daysBoard = boards.find(({ id }) => id === info.board);
  const nextKind = isWon ? 'primary large' : '';
  return (
    <>
      <div class="buttons">
        {next && 'start' in next && (
          <StartButton kind={nextKind} start={next.start}>
            {next.label}
          </StartButton>
        )}
        {next && 'href' in next && (
          <a class={`button ${nextKind}`} href={next.href}>
            {next.label}
          </a>
        )}
        <AgainButton info={info} ticket={ticket} kind={next || loser ? '' : 'primary'} />
        {mayUndo && <StartButton start={() => startRetry(info.id, lastTurn)}>Undo the last move</StartButton>}
        {info.board && !isGrid && (
          <a class="button" href={linkTo('leaderboards', info.board)}>
            Leaderboard
          </a>
        )}
      </div>
      {isCountedTry && <DailyResultCard day={info.day!} />}
      {daysBoard && <Standings board={daysBoard} top={3} />}
    </>
  );
}
