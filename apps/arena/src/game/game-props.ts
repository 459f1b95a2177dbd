import type { GameView } from '@squarena/client';
import type { KeptTicket } from '../player/memory.ts';

export interface GameProps {
  readonly view: GameView;
  /** A spectator has none. */
  readonly ticket?: KeptTicket;
}
