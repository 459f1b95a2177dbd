import { countPurse, type GameState } from '@squarena/core';
import { listPurchases, nameList } from '@squarena/grid';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { colourOfTile } from '../board/theme.ts';

const MOST_LISTS = 24;

interface Props {
  readonly state: GameState;
  /** A list that a hint has named. It comes first. */
  readonly worry?: readonly number[];
  /** The list that is being sketched. */
  readonly chosen?: readonly number[];
  readonly onChoose: (list: readonly number[]) => void;
}

/** The ways to use up the purse. A board with room for each has room for every shorter list too. */
export function Purchases({ state, worry, chosen, onChoose }: Props): JSX.Element {
  const purse = countPurse(state);
  const found = useMemo(() => takeFirst(listPurchases(state.sides!, purse), MOST_LISTS + 1), [state.sides, purse]);
  const others = found.slice(0, MOST_LISTS).filter((list) => String(list) !== String(worry));
  if (found.length === 0) return <p class="purchases muted">It can buy nothing more.</p>;
  return (
    <div class="purchases">
      <p class="muted long">
        {found.length > 1
          ? 'It can still buy one of these. Pick a list to sketch it.'
          : 'It can still buy this. Pick it to sketch it.'}
      </p>
      <p class="muted short">
        It can buy <small>tap to sketch</small>
      </p>
      <ul>
        {(worry ? [worry, ...others] : others).map((list) => (
          <li key={String(list)}>
            <button
              type="button"
              class={list === worry ? 'advised' : undefined}
              aria-label={`Sketch ${nameList(list)}`}
              aria-pressed={String(list) === String(chosen)}
              onClick={() => onChoose(list)}
            >
              <Tiles list={list} />
            </button>
          </li>
        ))}
        {found.length > MOST_LISTS && <li class="muted">and more</li>}
      </ul>
    </div>
  );
}

/** The style sheet writes the numbers, because they are a picture and no part of the button's name. */
function Tiles({ list }: { list: readonly number[] }): JSX.Element {
  return (
    <>
      {[...new Set(list)].map((side) => {
        const count = list.filter((other) => other === side).length;
        const tile = <i style={{ '--tile': colourOfTile(side) }} data-side={side} />;
        return (
          <span key={side} data-times={count > 2 ? count : undefined}>
            {tile}
            {count === 2 && tile}
          </span>
        );
      })}
    </>
  );
}

function takeFirst<Item>(items: Iterable<Item>, most: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) === most) break;
  return taken;
}
