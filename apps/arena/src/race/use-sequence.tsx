import { type Container, generateSequence, InputError, SEQUENCES } from '@squarena/core';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { squareFrame } from '../board/scene.ts';
import { FileField, NumberField, Select, TextArea } from '../ui/fields.tsx';
import { readInput } from '../ui/read-input.ts';
import { type Latest, useLatest } from '../ui/use-latest.ts';

export type SequenceSettings = { sequence: string; seed: string; max: string };

const MOST_SQUARES = 20_000;
const DYNAMIC_COUNT = 200;
const OWN = 'own';

export interface Course {
  readonly sides: readonly number[];
  readonly container: Container;
}

/** The sides that a race is run on, generated, pasted or uploaded, and the controls that choose them. */
export function useSequence(
  settings: SequenceSettings,
  change: (changes: Partial<SequenceSettings>) => void,
  isDynamic: boolean,
): Latest<Course> & { controls: JSX.Element } {
  const { sequence, seed, max } = settings;
  const [own, setOwn] = useState<string | File>('0.3, 1/4, 0.12, 0.4, 0.2, 0.07, 0.07, 1/3, 0.15, 0.26, 0.1, 0.22');
  const hasRange = SEQUENCES.find(({ name }) => name === sequence)?.span !== undefined;

  const course = useLatest(async (): Promise<Course> => {
    const limit = hasRange && !isDynamic ? { area: 1.1, count: MOST_SQUARES } : { count: DYNAMIC_COUNT };
    const sides =
      sequence === OWN
        ? await readInput(own, MOST_SQUARES)
        : [...generateSequence(sequence, { ...limit, seed: Number(seed), max: hasRange ? Number(max) : undefined })];
    if (sides.length === 0) throw new InputError('there are no sides to pack yet');
    // Sides in other units get a box that could just hold them all.
    const area = sides.reduce((sum, side) => sum + side * side, 0);
    return {
      sides,
      container: isDynamic ? 'dynamic' : squareFrame(sides.some((side) => side > 1) ? Math.sqrt(area) : 1),
    };
  }, [sequence, seed, max, own, isDynamic]);

  const controls = (
    <>
      <Select
        label="Sequence"
        value={sequence}
        onChange={(next) => change({ sequence: next })}
        options={[...SEQUENCES.map(({ name }) => name), [OWN, 'your own']]}
      />
      {hasRange && (
        <Select
          label="Largest side"
          value={max}
          onChange={(next) => change({ max: next })}
          options={[2, 4, 8, 16, 32].map((part) => [String(1 / part), `1/${part}`] as const)}
        />
      )}
      {hasRange && (
        <NumberField label="Seed" value={seed} onChange={(next) => change({ seed: next })} min={0} max={2 ** 32 - 1} />
      )}
      {sequence === OWN && (
        <TextArea label="Paste sides" value={typeof own === 'string' ? own : ''} onChange={setOwn} />
      )}
      {sequence === OWN && <FileField label="Or upload a list, CSV, JSON or MiniZinc file" onFile={setOwn} />}
    </>
  );
  return { ...course, controls };
}
