import type { PackingDocument } from '@squarena/core';

export interface RunResult {
  readonly packing: PackingDocument | null;
  /** The entrant's own time: neither the referee's nor the adversary's. */
  readonly seconds: number;
  readonly forfeit?: string;
}
