import { countPurse, type GameState } from '@squarena/core';
import { scoreCells } from '@squarena/levels';
import type { ComponentChildren, JSX } from 'preact';
import { colourOfTile } from '../board/theme.ts';
import { ActionButton } from '../ui/buttons.tsx';
import { Stars } from '../ui/celebration.tsx';

interface Props {
  readonly state: GameState;
  /** The side of the largest square that fits, with the ghost on the board if there is one. */
  readonly room: number;
  readonly awards?: readonly number[];
  /** Given when the player is the offerer. The sides are then buttons. */
  readonly offering?: { readonly isMyTurn: boolean; readonly advised?: readonly number[]; offer(side: number): void };
  /** Whether the reader moves for both seats, so that the purse is not theirs. */
  readonly isNeutral?: boolean;
  /** It stands under the sides. */
  readonly children?: ComponentChildren;
}

/** What the adversary can still do: its purse, the sides that it can afford, and whether they fit. */
export function Threat({ state, room, awards = [], offering, isNeutral, children }: Props): JSX.Element {
  const purse = countPurse(state);
  const budget = state.budget || 1;
  return (
    <section class="threat" aria-label="The threat">
      <dl>
        <div>
          <dt>{offering && !isNeutral ? 'Your purse' : 'Adversary’s purse'}</dt>
          <dd>
            <b key={purse}>{purse}</b> {purse === 1 ? 'cell' : 'cells'}
          </dd>
        </div>
      </dl>
      <div class={awards.length > 1 ? 'purse with-awards' : 'purse'} aria-hidden="true">
        <i style={{ width: `${100 - (100 * purse) / budget}%` }} />
        {awards.length > 1 &&
          awards.map((cells) => (
            <span key={cells} style={{ left: `${(100 * cells) / budget}%` }}>
              <Stars won={scoreCells(state) >= cells ? 1 : 0} most={1} />
            </span>
          ))}
      </div>
      <ul class="sides">
        {state.sides!.map((side) => {
          const [look, status] = describeSide(side, purse, room);
          const kind = `side ${look} ${offering?.advised?.includes(side) ? 'advised' : ''}`;
          const face = (
            <>
              <b>{side}</b> <small>{status}</small>
            </>
          );
          return (
            <li key={side} style={{ '--tile': colourOfTile(side) }}>
              {offering ? (
                <ActionButton
                  kind={kind}
                  label={`Offer ${side}, ${status}`}
                  isWaiting={!offering.isMyTurn || side * side > purse}
                  onPress={() => offering.offer(side)}
                >
                  {face}
                </ActionButton>
              ) : (
                <span class={kind}>{face}</span>
              )}
            </li>
          );
        })}
      </ul>
      {children}
    </section>
  );
}

function describeSide(side: number, purse: number, room: number): [look: string, status: string] {
  if (side * side > purse) return ['dear', 'too costly'];
  return side > room ? ['fatal', 'no room!'] : ['', `costs ${side * side}`];
}
