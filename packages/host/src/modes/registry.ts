import { findByName } from '@squarena/core';
import { challenge } from './challenge.ts';
import { daily } from './daily.ts';
import { duel } from './duel.ts';
import { grid } from './grid.ts';
import { level } from './level.ts';
import { match } from './match.ts';
import type { Mode } from './mode.ts';
import { survival } from './survival.ts';

export const MODES: readonly Mode[] = [level, daily, grid, duel, survival, challenge, match];

export function findMode(name: string): Mode {
  return findByName(MODES, name, 'game mode');
}
