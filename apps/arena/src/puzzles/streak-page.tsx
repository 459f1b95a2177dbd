import type { RatedPuzzle } from '@squarena/levels/puzzles';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { readProgress } from '../player/progress.ts';
import { PageNotice } from '../ui/notices.tsx';
import { linkTo } from '../ui/route.ts';
import { ShareText } from '../ui/share-text.tsx';
import { useLatest } from '../ui/use-latest.ts';
import { counted } from '../ui/words.ts';
import { PuzzleTable } from './puzzle-table.tsx';
import { goOnWithStreak, noteStreakResult, writeStreakText } from './streak.ts';
import { type Result, usePuzzle } from './use-puzzle.ts';

/** Ever harder puzzles, until the first mistake. */
export function StreakPage(): JSX.Element {
  const [round, setRound] = useState(0);
  const { value, error } = useLatest(goOnWithStreak, [round]);
  if (!value) return <PageNotice title="Streak" error={error} />;
  return <StreakPuzzle key={round} {...value} onNext={() => setRound(round + 1)} />;
}

interface Props {
  readonly puzzle: RatedPuzzle;
  /** How many puzzles came before this one. */
  readonly solved: number;
  readonly onNext: () => void;
}

function StreakPuzzle({ puzzle, solved, onNext }: Props): JSX.Element {
  const [first, setFirst] = useState<Result | 'late'>();
  const attempt = usePuzzle(puzzle, (result) => {
    if (first) return;
    setFirst(noteStreakResult(puzzle.id, result === 'solved') ? result : 'late');
  });
  const length = solved + (first === 'solved' ? 1 : 0);
  const best = readProgress().bestStreak;
  const isOver = first === 'missed';
  const header = (
    <header>
      <h1>
        Streak: {length} {isOver && <span class="tag">over</span>}
      </h1>
      <p class="muted">
        {length === 0 && !isOver && 'Ever harder puzzles, until your first mistake. '}Your best is {best}.
      </p>
    </header>
  );
  const late = first === 'late' ? 'This does not count, because the Streak went on in another tab.' : '';
  const note = isOver ? `Your Streak is over, after ${counted(length, 'puzzle')}.` : late;
  return (
    <PuzzleTable puzzle={puzzle} attempt={attempt} header={header} note={note} urgesRetry={false}>
      <div class="buttons">
        <button type="button" class="primary large" onClick={onNext}>
          {isOver ? 'New Streak' : 'Next puzzle'}
        </button>
      </div>
      {isOver && length > 0 && (
        <ShareText text={writeStreakText(length, best, new URL(linkTo('streak'), location.href).href)} />
      )}
    </PuzzleTable>
  );
}
