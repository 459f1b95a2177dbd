import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ActionButton } from '../ui/buttons.tsx';
import { Problem } from '../ui/notices.tsx';
import { openGame } from './start.ts';

interface Props {
  /** Gives the id of the game to open. */
  readonly start: () => Promise<string>;
  readonly children: ComponentChildren;
  readonly kind?: string;
  readonly label?: string;
  readonly how?: 'assign' | 'replace';
}

export function StartButton({ start, how, ...button }: Props): JSX.Element {
  const [isBusy, setBusy] = useState(false);
  const [error, setError] = useState<Error | null>(null);
  function press(): void {
    setBusy(true);
    start()
      .then((gameId) => openGame(gameId, how), setError)
      .finally(() => setBusy(false));
  }
  return (
    <>
      <ActionButton {...button} isWaiting={isBusy} onPress={press} />
      <Problem error={error} />
    </>
  );
}
