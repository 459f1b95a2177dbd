import { SEQUENCES } from '@squarena/core';
import { ADVERSARIES, ALGORITHMS, listAlgorithms } from '@squarena/online';
import { writeJson } from '../../output/stdout.ts';
import { table } from '../../output/table.ts';
import type { Format } from '../../usage.ts';

export function algorithms({ format }: { format: Format }): void {
  if (format === 'json') {
    const sequences = SEQUENCES.map(({ name, summary }) => ({ name, summary }));
    writeJson({ algorithms: listAlgorithms(), adversaries: ADVERSARIES, sequences });
    return;
  }
  const sections = [
    [
      ['ALGORITHM', 'CONTAINERS', 'GUARANTEE'],
      ...ALGORITHMS.map(({ name, containers, guarantee }) => [name, containers.join(', '), guarantee?.text ?? 'none']),
    ],
    [['ADVERSARY', 'GAME', 'AIM'], ...ADVERSARIES.map(({ name, game, summary }) => [name, game, summary])],
    [['SEQUENCE', 'SIDES'], ...SEQUENCES.map(({ name, summary }) => [name, summary])],
    [['NAME', 'SOURCE'], ...[...ALGORITHMS, ...ADVERSARIES].map(({ name, citation }) => [name, citation])],
  ];
  process.stdout.write(sections.map(table).join('\n'));
}
