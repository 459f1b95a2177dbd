import type { NewGame } from '@squarena/client';
import { formatFraction } from '@squarena/core';
import { titleOfBuiltIn } from '@squarena/host';
import { ALGORITHMS } from '@squarena/online';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { startGame } from '../game/start.ts';
import { StartButton } from '../game/start-button.tsx';
import { OfflineNote, useOffline } from '../host/connection-notices.tsx';
import { NameField } from '../player/name-field.tsx';
import { hasPlayedToday, readProgress } from '../player/progress.ts';
import { Check, Select } from '../ui/fields.tsx';
import { BUDGETS } from './budgets.ts';
import { WALK_THROUGH } from './walk-through.ts';

const GROWTH_ADVERSARIES = [
  ['three-sevenths', 'It takes you down to 3/7, or 42.86%.'],
  ['lookahead', 'It looks ahead, and takes you a little lower.'],
  ['proven', 'It plays a machine-checked proof that beats every player.'],
] as const;

export function PapersPage(): JSX.Element {
  const [practice, setPractice] = useState(false);
  const [algorithm, setAlgorithm] = useState('shelf');
  const progress = readProgress();
  const isOffline = useOffline();
  const guarantee = ALGORITHMS.find(({ name }) => name === algorithm)!.guarantee;
  return (
    <main class="page">
      <header class="row spread wrap">
        <div>
          <h1>The paper’s games</h1>
          <p class="muted">From Fekete and Hoffmann. There is no grid: a square may have any size, and go anywhere.</p>
        </div>
        <div class="row">
          <NameField />
          <Check label="Practice, unranked" checked={practice} onChange={setPractice} />
        </div>
      </header>
      <OfflineNote>
        You can play all of these, but for no leaderboard. Today’s survival squares are on the server, so you get
        others.
      </OfflineNote>
      <div class="cards">
        <section class="card">
          <h2>Growing box</h2>
          <p>
            The box grows to hold your squares. Nobody can keep it more than 3/7 full for good, so the aim is to get
            that far.
          </p>
          <ul class="ladder wide">
            <li>
              <StartButton kind="primary" start={() => startGame(WALK_THROUGH, true)}>
                Why 3/7?
              </StartButton>
              <span>Find out in a guided game of a few moves.</span>
            </li>
            {GROWTH_ADVERSARIES.map(([adversary, text]) => (
              <li key={adversary}>
                <Start game={{ mode: 'duel', adversary, practice }}>{titleOfBuiltIn(adversary)}</Start>
                <span>{text}</span>
              </li>
            ))}
          </ul>
        </section>
        <section class="card">
          <h2>Budget ladder</h2>
          <p>A fixed box. The adversary’s squares may add up to this much of it. Place them all to win.</p>
          <ol class="ladder">
            {BUDGETS.map(({ budget, known }) => (
              <li key={budget}>
                <Start game={{ mode: 'duel', adversary: 'spoiler', budget, practice }}>
                  <span class="spoken">Budget </span>
                  {formatFraction(budget)}
                </Start>
                <span>
                  {progress.budgets[budget] && <span class="tag person">won</span>} {known}
                </span>
              </li>
            ))}
          </ol>
        </section>
        <section class="card">
          <h2>Daily survival</h2>
          <p>
            Random squares, the same for everyone today. Fill the box until one no longer fits, and see how the
            algorithms did.{' '}
            {hasPlayedToday(progress, 'survival') && 'You have had today’s try, so another game is practice.'}
          </p>
          <div class="buttons">
            <Start game={{ mode: 'survival', practice }}>
              {practice ? 'Practise on other squares' : isOffline ? 'Play other squares' : 'Play today’s squares'}
            </Start>
          </div>
        </section>
        <section class="card">
          <h2>Break an algorithm</h2>
          <p>
            Choose the squares, and use as little area as you can. This one {guarantee?.text ?? 'promises nothing'}.
          </p>
          <div class="row">
            <Select
              label="Algorithm"
              value={algorithm}
              onChange={setAlgorithm}
              options={ALGORITHMS.map(({ name }) => [name, titleOfBuiltIn(name)] as const)}
            />
            <Start game={{ mode: 'challenge', algorithm }}>Break it</Start>
          </div>
        </section>
      </div>
    </main>
  );
}

function Start({ game, children }: { game: NewGame; children: ComponentChildren }): JSX.Element {
  return <StartButton start={() => startGame(game)}>{children}</StartButton>;
}
