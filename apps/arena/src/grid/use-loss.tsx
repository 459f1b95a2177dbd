import type { SeatName } from '@squarena/client';
import type { GameState, Square } from '@squarena/core';
import { afterMove, type Loss, playLine } from '@squarena/grid';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { EMPTY } from 'rxjs';
import type { BoardViewProps } from '../board/board-view.tsx';
import { nameCell } from '../board/cells.ts';
import type { Mark } from '../board/scene.ts';
import { useAim } from '../game/use-aim.ts';
import { Problem } from '../ui/notices.tsx';
import { useLatest } from '../ui/use-latest.ts';
import { markLoss, showPosition, withMarks } from './marks.ts';
import { describeReason } from './reason-words.ts';
import { askSolver } from './solver.ts';

/** A board, and the words that go beside it. */
export interface Showing {
  readonly board: BoardViewProps;
  readonly words: JSX.Element;
}

const NO_REPLIES: readonly Square[] = [];

/** Shows why a position is lost. At a fork the reader may try any reply, and is shown why that one loses. */
export function useLoss(root: Loss | undefined, given: number, seat?: SeatName): Showing | undefined {
  const [tried, setTried] = useState<{ root: Loss; replies: readonly Square[] }>();
  const replies = tried && tried.root === root ? tried.replies : NO_REPLIES;
  const game = useMemo(() => root && replies.reduce(afterMove, root.game), [root, replies]);
  const { value: deeper, error } = useLatest(() => (replies.length > 0 ? askSolver('loss', game!) : EMPTY), [game]);
  const loss = replies.length > 0 ? deeper : root;
  const fork = useMemo(
    (): GameState | undefined =>
      loss && 'offer' in loss.reason ? playLine(loss.game, [], loss.reason.offer)[1] : undefined,
    [loss],
  );
  const reply = (square: Square): void => setTried({ root: root!, replies: [...replies, square] });
  const { ghost, aiming } = useAim(fork, reply);
  const still = useMemo(() => game && showPosition(game, given, loss ? markLoss(loss) : []), [game, loss]);
  if (!root || !still) return undefined;

  const marks: readonly Mark[] = ghost ? [{ kind: 'ghost', id: 'reply', shape: ghost, tone: 'ink' }] : [];
  const last = replies.at(-1);
  const words = (
    <>
      <p class="reason">
        {last && `With the ${last.side} on ${nameCell(last)}: `}
        {loss ? describeReason(loss.reason, seat) : !error && 'Thinking…'} {fork && 'Try any place on the board.'}
      </p>
      <p class="spoken">{ghost && `Held on ${nameCell(ghost)}.`}</p>
      <Problem error={error} />
      {last && (
        <div class="buttons">
          <button type="button" onClick={() => setTried({ root, replies: replies.slice(0, -1) })}>
            Try another place
          </button>
        </div>
      )}
    </>
  );
  return { board: { ...withMarks(still, marks), aiming: fork && aiming, focusKey: fork }, words };
}
