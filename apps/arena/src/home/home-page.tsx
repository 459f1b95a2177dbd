import { LIMITS, type SeatName } from '@squarena/client';
import { formatFraction } from '@squarena/core';
import { ALGORITHMS } from '@squarena/online';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LEVELS } from '../game/levels.ts';
import { StartButton } from '../game/start-button.tsx';
import { hasServer } from '../host/link.ts';
import { hasWonLevel, playerName, setPlayerName } from '../player/memory.ts';
import { Check, Select } from '../ui/fields.tsx';
import { Teaser } from './teaser.tsx';

export function HomePage(): JSX.Element {
  const [practice, setPractice] = useState(false);
  const [algorithm, setAlgorithm] = useState('shelf');
  const guarantee = ALGORITHMS.find(({ name }) => name === algorithm)!.guarantee;
  return (
    <main class="page">
      <section class="hero">
        <div class="stack">
          <h1>One square at a time. No taking it back.</h1>
          <p class="lead">
            Place each square before you see the next, and keep the box as full as you can. The adversary watches every
            move, and picks the square that hurts most.
          </p>
          <div class="buttons">
            <StartButton kind="primary large" game={{ mode: 'duel', adversary: 'three-sevenths', practice }}>
              Play now
            </StartButton>
            <a class="button large" href="#/race">
              Watch algorithms race
            </a>
          </div>
          <div class="row">
            <label class="field">
              Your name
              <input
                defaultValue={playerName()}
                maxLength={LIMITS.nameLength}
                onInput={(event) => setPlayerName(event.currentTarget.value)}
              />
            </label>
            <Check label="Practice: hints and undo, unranked" checked={practice} onChange={setPractice} />
          </div>
        </div>
        <Teaser />
      </section>

      <div class="cards">
        <section class="card">
          <h2>Growth</h2>
          <p>
            The box grows to hold your squares. Nobody can keep it more than 3/7 full for good. How close can you get?
          </p>
          <div class="buttons">
            <StartButton game={{ mode: 'duel', adversary: 'three-sevenths', practice }}>
              Face three-sevenths
            </StartButton>
            <StartButton game={{ mode: 'duel', adversary: 'lookahead', practice }}>Face lookahead</StartButton>
          </div>
        </section>
        <section class="card">
          <h2>Daily survival</h2>
          <p>
            A fixed box, and the same squares for everyone today. Fill it until one no longer fits, then see how the
            algorithms did.
          </p>
          <div class="buttons">
            <StartButton game={{ mode: 'survival', practice }}>
              {practice ? 'Practise on other squares' : 'Play today’s squares'}
            </StartButton>
          </div>
        </section>
        <section class="card tall">
          <h2>Budget ladder</h2>
          <p>The spoiler may offer this much of the box in all. Place every square to win the level.</p>
          <ol class="ladder">
            {LEVELS.map(({ budget, known }) => (
              <li key={budget}>
                <StartButton game={{ mode: 'duel', adversary: 'spoiler', budget, practice }}>
                  <span class="spoken">Budget </span>
                  {formatFraction(budget)}
                </StartButton>
                <span>
                  {hasWonLevel(budget) && <span class="tag person">won</span>} {known}
                </span>
              </li>
            ))}
          </ol>
        </section>
        <section class="card">
          <h2>Be the adversary</h2>
          <p>
            Choose the squares, and break an algorithm with as little area as you can. This one{' '}
            {guarantee?.text ?? 'promises nothing'}.
          </p>
          <div class="row">
            <Select
              label="Algorithm"
              value={algorithm}
              onChange={setAlgorithm}
              options={ALGORITHMS.map(({ name }) => name)}
            />
            <StartButton game={{ mode: 'challenge', algorithm }}>Break it</StartButton>
          </div>
        </section>
        {hasServer && <TwoSeats />}
      </div>
    </main>
  );
}

function TwoSeats(): JSX.Element {
  const [seat, setSeat] = useState('placer');
  const [match, setMatch] = useState('growth');
  return (
    <section class="card">
      <h2>Two seats</h2>
      <p>One offers, the other places. Send the link to a friend, or hand it to a bot.</p>
      <div class="row">
        <Select
          label="Game"
          value={match}
          onChange={setMatch}
          options={[
            ['growth', 'Growth'],
            ['budget', 'Budget 1/2'],
          ]}
        />
        <Select
          label="You"
          value={seat}
          onChange={setSeat}
          options={[
            ['placer', 'place'],
            ['offerer', 'offer'],
          ]}
        />
        <StartButton game={{ mode: 'match', game: match as 'growth' | 'budget', seat: seat as SeatName }}>
          Invite
        </StartButton>
      </div>
    </section>
  );
}
