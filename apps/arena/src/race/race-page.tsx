import { formatPercent, UNIT_SQUARE } from '@squarena/core';
import { algorithmsFor } from '@squarena/online';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { BoardView } from '../board/board-view.tsx';
import { usePlayback } from '../replay/playback.tsx';
import { Check, Select } from '../ui/fields.tsx';
import { Problem } from '../ui/notices.tsx';
import { useQuery } from '../ui/route.ts';
import { counted } from '../ui/words.ts';
import { Lane } from './lane.ts';
import { useSequence } from './use-sequence.tsx';

const LANES = { least: 2, most: 4 };

export function RacePage(): JSX.Element {
  const [settings, change] = useQuery({
    algorithms: 'greedy,hybrid,recursive-shelf,shelf',
    container: 'square',
    regions: '',
    sequence: 'log-uniform',
    seed: '1',
    max: '0.25',
  });
  const isDynamic = settings.container === 'dynamic';
  const available = algorithmsFor(isDynamic ? 'dynamic' : UNIT_SQUARE).map(({ name }) => name);
  const wanted = settings.algorithms.split(',').filter((name) => available.includes(name));
  const names = [...new Set([...wanted, ...available])].slice(
    0,
    Math.min(Math.max(wanted.length, LANES.least), LANES.most),
  );
  const { value: course, error, controls } = useSequence(settings, change, isDynamic);
  const isReady = course && (course.container === 'dynamic') === isDynamic;
  const lanes = useMemo(
    () => (isReady ? names.map((name) => new Lane(name, course.container, course.sides)) : []),
    [course, names.join()],
  );
  const playback = usePlayback(course?.sides.length ?? 0, lanes, 'playing');
  for (const lane of lanes) lane.advanceTo(playback.step);
  const best = Math.max(...lanes.map(({ summary }) => summary.density));
  const toggle = (name: string, isIn: boolean): void =>
    change({ algorithms: (isIn ? [...names, name] : names.filter((other) => other !== name)).join() });

  return (
    <main class="page wide">
      <header>
        <h1>Race</h1>
        <p class="muted">Every algorithm gets the same squares, and is out at the first that it cannot place.</p>
      </header>
      <div class={`lanes of-${lanes.length}`}>
        {lanes.map((lane) => (
          <section key={lane.name} class="lane">
            <h2>
              {lane.name}{' '}
              <span class={lane.summary.density === best ? 'score leading' : 'score'}>
                {formatPercent(lane.summary.density)}
              </span>
            </h2>
            <BoardView scene={lane.scene(settings.regions !== '')} label={`The packing of ${lane.name}`} />
            <p class="muted">
              {counted(lane.summary.placed, 'square')}. {lane.explanation}
            </p>
          </section>
        ))}
      </div>
      <section class="card controls">
        {playback.controls}
        <div class="row">
          <Select
            label="Box"
            value={settings.container}
            onChange={(container) => change({ container })}
            options={[
              ['square', 'fixed'],
              ['dynamic', 'growing'],
            ]}
          />
          {controls}
          <Check
            label="Show regions"
            checked={settings.regions !== ''}
            onChange={(isOn) => change({ regions: isOn ? '1' : '' })}
          />
        </div>
        <fieldset class="buttons">
          <legend>Two to four algorithms</legend>
          {available.map((name) => (
            <Check
              key={name}
              label={name}
              checked={names.includes(name)}
              disabled={names.length === (names.includes(name) ? LANES.least : LANES.most)}
              onChange={(isIn) => toggle(name, isIn)}
            />
          ))}
        </fieldset>
        <Problem error={error} />
      </section>
    </main>
  );
}
