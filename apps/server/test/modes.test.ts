import { verifyPacking } from '@squarena/core';
import { MODES } from '@squarena/host';
import { expect, test } from 'vitest';
import { serve } from './serve.ts';
import { clientOf, connectionTo } from './sockets.ts';
import { tower } from './tower-mode.ts';

test('a new mode is one file and one line: it is checked, played and ranked over a socket', async () => {
  const { url } = await serve({ modes: [...MODES, tower] });
  const client = clientOf(url);
  await expect(client.create({ mode: 'tower', floors: 0 })).rejects.toThrow('floors: Too small');
  const packing = await client.play({ mode: 'tower', floors: 3, name: 'mason' }, ({ index }) => ({ x: 0, y: index }));
  expect(verifyPacking(packing)).toMatchObject({ legal: true, count: 3, density: 1 });
  const { standings } = await connectionTo(url).request('leaderboard', { board: 'tower/all' });
  expect(standings).toMatchObject([{ name: 'mason', score: 3 }]);
});
