import type { GameInfo } from '@squarena/client';
import type { JSX } from 'preact';
import { ActionButton } from '../ui/buttons.tsx';
import type { Turn } from './use-turn.ts';

export interface Help {
  /** Handles the keys H and U, and returns whether it used the key. */
  press(event: KeyboardEvent): boolean;
  readonly buttons: JSX.Element;
}

/** Hint, undo and resign. Before help takes a game off its leaderboard, it asks. */
export function offerHelp({ seat, ask, askForHint }: Turn, info: GameInfo): Help {
  const help = (act: () => void): void =>
    info.board === null ? act() : ask('With help this game becomes practice, and no longer counts.', 'Help me', act);
  const canHint = seat.mayPractise && seat.isMyTurn;
  const hint = (): void => help(askForHint);
  const undo = (): void => help(seat.undo);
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
        <ActionButton onPress={() => ask('Give up this game?', 'Give up', seat.resign)}>Resign</ActionButton>
      </div>
    ),
  };
}
