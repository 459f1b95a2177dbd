import type { GameInfo } from '@squarena/client';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ActionButton, ConfirmButton, Question } from '../ui/buttons.tsx';
import type { Seat } from './use-seat.ts';

export interface Help {
  /** Handles the keys H and U, and returns whether it used the key. */
  press(event: KeyboardEvent): boolean;
  readonly buttons: JSX.Element;
}

/** Hint, undo and resign. Before help takes a game off its leaderboard, it asks. */
export function useHelp(seat: Seat, info: GameInfo, showHint: () => void): Help {
  const [waiting, setWaiting] = useState<{ act(): void } | null>(null);
  const ask = (act: () => void): void => (info.board === null ? act() : setWaiting({ act }));
  const canHint = seat.mayPractise && seat.isMyTurn;
  const hint = (): void => ask(showHint);
  const undo = (): void => ask(seat.undo);
  return {
    press({ key }) {
      const act = key.toLowerCase() === 'h' ? canHint && hint : key.toLowerCase() === 'u' && seat.canUndo && undo;
      if (act) act();
      return Boolean(act);
    },
    buttons: (
      <div class="buttons help">
        {seat.mayPractise && (
          <>
            <ActionButton isWaiting={!canHint} onPress={hint}>
              Hint
            </ActionButton>
            <ActionButton isWaiting={!seat.canUndo} onPress={undo}>
              Undo
            </ActionButton>
          </>
        )}
        <ConfirmButton question="Give up this game?" answer="Give up" onConfirm={seat.resign}>
          Resign
        </ConfirmButton>
        {waiting && (
          <Question
            question="With help this game becomes practice, and no longer counts."
            answer="Help me"
            onConfirm={waiting.act}
            onClose={() => setWaiting(null)}
          />
        )}
      </div>
    ),
  };
}
