// A bot with one callback: the free corner that keeps the container smallest. Pass the server's address.
import { overlaps } from 'squarena';
import { connect } from 'squarena/client';

const client = connect(process.argv[2] ?? 'http://127.0.0.1:3000');
const game = await client.play(
  { mode: 'duel', adversary: 'three-sevenths', name: 'Corner bot' },
  ({ side }, { squares }) => {
    const lefts = [0, ...squares.map((square) => square.x + square.side)];
    const bottoms = [0, ...squares.map((square) => square.y + square.side)];
    const corners = bottoms.flatMap((y) => lefts.map((x) => ({ x, y, side })));
    const free = corners.filter((corner) => !squares.some((square) => overlaps(square, corner, 0)));
    return free.sort((a, b) => Math.max(a.x, a.y) - Math.max(b.x, b.y))[0] ?? null;
  },
);
client.close();
console.log(JSON.stringify(game));
