/** What `game:create` takes, for each mode that a Squarena server has. docs/protocol.md explains the fields. */
export type NewGame = { name?: string; kind?: 'person' | 'bot'; key?: string } & (
  | { mode: 'duel'; adversary: string; epsilon?: number; budget?: number; seed?: number; practice?: boolean }
  | { mode: 'level'; level: string; practice?: boolean }
  | { mode: 'daily'; day?: string; practice?: boolean }
  | { mode: 'survival'; seed?: number; practice?: boolean }
  | { mode: 'challenge'; algorithm: string }
  | { mode: 'match'; game: 'growth' | 'budget'; budget?: number; seat: 'placer' | 'offerer' }
  | {
      mode: 'grid';
      container: number;
      sides: readonly number[];
      budget: number;
      squares?: readonly { x: number; y: number; side: number }[];
      offer?: number;
      seat?: 'placer' | 'offerer';
      invite?: boolean;
      seed?: number;
      practice?: boolean;
    }
);
