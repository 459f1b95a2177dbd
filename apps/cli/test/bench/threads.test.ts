import { scratchFile } from '@squarena/testing';
import { expect, test } from 'vitest';
import { squarena } from '../squarena.ts';

test('threads cannot require ES modules, since ending one in the act aborts Node', () => {
  const probe = scratchFile(
    'probe.mjs',
    'export default () => { throw new Error(String(process.features.require_module)); };',
  );
  const { rows } = JSON.parse(squarena(['bench', '--algo', probe, '--case', 'reciprocal', '--format', 'json']).stdout);
  expect(rows[0].scores[0].forfeit).toBe('false');
});
