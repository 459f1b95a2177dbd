import type { NewGame, SeatName } from '@squarena/client';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { startGame } from '../game/start.ts';
import { StartButton } from '../game/start-button.tsx';
import { NameField } from '../player/name-field.tsx';
import { Select } from '../ui/fields.tsx';

/** The grids' budgets are their values, so that the placer wins only without a mistake. */
const GAMES: Readonly<Record<string, (seat: SeatName) => NewGame>> = {
  'Grid 9 × 9': (seat) => ({ mode: 'grid', container: 9, sides: [2, 3, 4], budget: 65, seat, invite: true }),
  'Grid 12 × 12': (seat) => ({ mode: 'grid', container: 12, sides: [3, 4, 5], budget: 106, seat, invite: true }),
  'Growing box': (seat) => ({ mode: 'match', game: 'growth', seat }),
  'Budget 1/2': (seat) => ({ mode: 'match', game: 'budget', seat }),
};

export function TwoSeats(): JSX.Element {
  const [game, setGame] = useState('Grid 9 × 9');
  const [seat, setSeat] = useState('placer');
  return (
    <section class="card">
      <h2>Play a friend</h2>
      <p>One offers, the other places. Send the link to a friend, or hand it to a bot.</p>
      <div class="row">
        <NameField />
        <Select label="Game" value={game} onChange={setGame} options={Object.keys(GAMES)} />
        <Select
          label="You"
          value={seat}
          onChange={setSeat}
          options={[
            ['placer', 'place'],
            ['offerer', 'offer'],
          ]}
        />
        <StartButton kind="primary" start={() => startGame(GAMES[game]!(seat as SeatName))}>
          Invite
        </StartButton>
      </div>
    </section>
  );
}
