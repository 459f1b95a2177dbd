import type { GameView } from '@squarena/client';
import type { KeptTicket } from '../player/memory.ts';

export interface GameProps {
  readonly view: GameView;
  /** The right to move in this game. A spectator has no ticket. */
  readonly ticket?: KeptTicket;
}
