import { ProtocolError } from '@squarena/client';
import { MODES, type Mode, randomSeed } from '@squarena/host';

/** The modes as they are played in a server's absence: alone, and for none of its leaderboards. */
export const OFFLINE_MODES: readonly Mode[] = MODES.map((mode) => ({
  ...mode,
  async setUp(fields, context) {
    // The day's squares are the server's secret, so survival has others.
    const rules = await mode.setUp(mode.name === 'survival' ? { seed: randomSeed(), ...fields } : fields, context);
    if (rules.isInvitation)
      throw new ProtocolError('unreachable', 'a game with a friend needs the server, which cannot be reached now');
    // The daily keeps a board in this browser, so that the page still asks before help ends the try that counts.
    return mode.name === 'daily' ? rules : { ...rules, board: null };
  },
}));
