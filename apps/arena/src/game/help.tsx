import type { JSX } from 'preact';
import { ActionButton } from '../ui/buttons.tsx';
import type { Turn } from './use-turn.ts';

export interface Help {
  /** Handles the keys H and U, and returns whether it used the key. */
  press(event: KeyboardEvent): boolean;
  readonly buttons: JSX.Element;
}

/** Hint, undo and resign. If help has a price, it asks first. */
export function offerHelp({ seat, ask, hint: given, askForHint }: Turn): Help {
  const { priceOfHelp, undo: takeBack } = seat;
  const help = (act: () => void): void => (priceOfHelp ? ask(priceOfHelp, 'Help me', act) : act());
  const canHint = seat.mayPractise && seat.isMyTurn;
  const hint = (): void => help(askForHint);
  const undo = (): void => help(takeBack!);
  return {
    press({ key }) {
      const act = key.toLowerCase() === 'h' ? canHint && hint : key.toLowerCase() === 'u' && seat.canUndo && undo;
      if (act) act();
      return Boolean(act);
    },
    buttons: (
      <div class="buttons help">
        {seat.mayPractise && (
          <ActionButton isWaiting={!canHint} onPress={hint}>
            {given?.value?.next ? 'Show the move' : 'Hint'}
          </ActionButton>
        )}
        {seat.mayPractise && takeBack && (
          <ActionButton isWaiting={!seat.canUndo} onPress={undo}>
            Undo
          </ActionButton>
        )}
        <ActionButton onPress={() => ask('Give up this game?', 'Give up', seat.resign)}>Resign</ActionButton>
      </div>
    ),
  };
}
