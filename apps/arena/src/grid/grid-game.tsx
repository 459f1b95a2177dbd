import { findMode } from '@squarena/host';
import type { JSX } from 'preact';
import { GameHeader } from '../game/game-header.tsx';
import type { GameProps } from '../game/game-props.ts';
import { useSeat } from '../game/use-seat.ts';
import { GridTable } from './grid-table.tsx';
import { findLevelOrDaily } from './level-or-daily.ts';

/** A hosted grid game under way. */
export function GridGame({ view, ticket }: GameProps): JSX.Element {
  const { state, info } = view;
  const head = (
    <>
      <GameHeader info={info} ticket={ticket} />
      <p class="goal">{findMode(info.mode).words.goal(info, ticket?.seat)}</p>
    </>
  );
  return <GridTable state={state} seat={useSeat(view, ticket)} awards={findLevelOrDaily(info)?.awards} head={head} />;
}
