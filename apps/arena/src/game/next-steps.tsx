import type { Lesson } from '@squarena/grid';
import { findMode } from '@squarena/host';
import type { JSX } from 'preact';
import { linkToAnalysis } from '../analysis/line-code.ts';
import { DailyResultCard } from '../daily/result-card.tsx';
import { Standings } from '../leaderboards/standings.tsx';
import { noteHelp, readProgress } from '../player/progress.ts';
import { linkTo } from '../ui/route.ts';
import { AgainButton } from './again-button.tsx';
import type { Ending } from './ending.ts';
import type { GameProps } from './game-props.ts';
import { startGame, startLevel, startRetry } from './start.ts';
import { StartButton } from './start-button.tsx';

interface Props extends GameProps {
  readonly ending: Ending;
  readonly mistake?: Lesson;
  /** Whether the page has its one main button already. */
  readonly hasMainButton: boolean;
}

/** What a player can do after a game, and how a day's game compares with everyone else's. */
export function NextSteps({ view: { info, state }, ticket, ending, mistake, hasMainButton }: Props): JSX.Element {
  const { squares, given = 0 } = state;
  const { isWon, next } = ending;
  const isGrid = state.game === 'grid';
  const mayUndo = ticket?.seat === 'placer' && !isGrid && !isWon && !info.rematchId && squares.length > given;
  const isCountedTry = info.day !== undefined && readProgress().days[info.day]?.gameId === info.id;
  const boards = info.day && !isGrid ? findMode(info.mode).leaderboards!.list(info.day) : [];
  const daysBoard = boards.find(({ id }) => id === info.board);
  const noteAnalysis = (): unknown => info.level && noteHelp(info.level);
  const nextKind = isWon ? 'primary large' : '';
  // A line has two steps for each square: its offer and its place.
  const mistakeStep = mistake && 2 * (mistake.index - given) + (mistake.seat === 'placer' ? 1 : 0);
  return (
    <>
      <div class="buttons">
        {next && 'game' in next && (
          <StartButton
            kind={nextKind}
            start={() => (next.game.mode === 'level' ? startLevel(next.game.level) : startGame(next.game))}
          >
            {next.label}
          </StartButton>
        )}
        {next && 'href' in next && (
          <a class={`button ${nextKind}`} href={next.href}>
            {next.label}
          </a>
        )}
        <AgainButton info={info} ticket={ticket} kind={hasMainButton || (next && isWon) ? '' : 'primary'} />
        {mayUndo && <StartButton start={() => startRetry(info.id, squares.length - 1)}>Undo the last move</StartButton>}
        {isGrid && (
          <a class="button" href={linkToAnalysis(state, mistakeStep)} onClick={noteAnalysis} onAuxClick={noteAnalysis}>
            Analyse
          </a>
        )}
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
