import type { SeatName } from '@squarena/client';
import type { Square } from '@squarena/core';
import { afterMove, type Lesson } from '@squarena/grid';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { BoardViewProps } from '../board/board-view.tsx';
import type { Mark } from '../board/scene.ts';
import { markPositions, markSketches, showPosition, withMarks } from './marks.ts';
import { describeAnswer, describeWhy } from './reason-words.ts';
import { type Showing, useLoss } from './use-loss.tsx';

/** A lesson shows the mistake and why it fails, and only on request the answer. */
export type Stage = 'mistake' | 'answer';

export function useLesson(
  lesson: Lesson | undefined,
  stage: Stage,
  given: number,
  seat?: SeatName,
): Showing | undefined {
  // The placer's loss follows its mistake. The offerer's answer is a loss for the placer.
  const showsLoss = (lesson?.seat === 'placer') === (stage === 'mistake');
  const loss = useLoss(showsLoss ? lesson?.loss : undefined, given, seat);
  const own = useMemo(() => lesson && pictureLesson(lesson, stage, given), [lesson, stage]);
  if (!lesson || !own) return undefined;

  const move = findMove(lesson);
  const blame: Mark[] =
    move && stage === 'mistake' ? [{ kind: 'outline', id: 'mistake', shape: move, tone: 'danger', style: 'bold' }] : [];
  const words = (
    <>
      {stage === 'answer' && <p class="reason">{describeAnswer(lesson, seat)}</p>}
      {stage === 'mistake' && lesson.seat === 'offerer' && <p class="reason">{describeWhy(lesson, seat)}</p>}
      {loss?.words}
      {stage === 'answer' && lesson.seat === 'placer' && (
        <small>A green dot is the bottom left cell of a winning place.</small>
      )}
    </>
  );
  return { board: withMarks(loss?.board ?? own, blame), words };
}

/** The way to the other stage. With no `stage` on show, it leads to the mistake. */
export function StageButton({ stage, onStage }: { stage?: Stage; onStage(stage: Stage): void }): JSX.Element {
  return (
    <button type="button" onClick={() => onStage(stage === 'mistake' ? 'answer' : 'mistake')}>
      {stage === 'mistake' ? 'Show the answer' : 'Show the mistake'}
    </button>
  );
}

function pictureLesson(lesson: Lesson, stage: Stage, given: number): BoardViewProps {
  const { before } = lesson;
  const move = findMove(lesson);
  if (stage === 'mistake') return showPosition(move ? afterMove(before, move) : before, given);
  if (lesson.seat === 'offerer') return showPosition(before, given);
  const shape = { ...lesson.winning[0]!, side: lesson.side };
  return showPosition(afterMove(before, shape), given, [
    { kind: 'outline', id: 'win', shape, tone: 'safe', style: 'bold' },
    ...markSketches(lesson.fitted),
    ...markPositions({ winning: lesson.winning, losing: [] }),
  ]);
}

/** The square of the mistake, as it stands on the board. */
function findMove(lesson: Lesson): Square | undefined {
  return lesson.seat === 'offerer' ? lesson.reply : lesson.played;
}
