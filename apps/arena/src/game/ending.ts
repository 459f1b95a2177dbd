import type { NewGame, SeatName } from '@squarena/client';

/** How a game ended, as one seat or a spectator sees it. */
export interface Ending {
  readonly headline: string;
  readonly paragraphs: readonly string[];
  readonly isWon: boolean;
  /** The seat whose first mistake the solver should look for. */
  readonly loser?: SeatName;
  readonly stars?: { readonly won: number; readonly most: number };
  /** The game that follows this one, or the page that does when there is none. */
  readonly next?: { readonly label: string } & ({ readonly game: NewGame } | { readonly href: string });
  /** Adds the game to the player's progress. Doing so twice changes nothing. */
  keep(): void;
}
