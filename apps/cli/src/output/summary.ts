import { type Answer, formatNumber, formatSize, isPlaced } from '@squarena/core';
import { writePieces } from './stdout.ts';
import { table } from './table.ts';
import type { Conclusion, PackingWriter } from './writer.ts';

const SHOWN_SQUARES = 25;

/** The first squares and the measures, for a person to read. */
export function summaryWriter(): PackingWriter {
  const shown: Answer[] = [];
  let offered = 0;
  let placed = 0;
  let firstRejected: Answer | undefined;
  return {
    add(answers: readonly Answer[]): void {
      for (const answer of answers) {
        if (offered++ < SHOWN_SQUARES) shown.push(answer);
        if (isPlaced(answer)) placed++;
        else firstRejected ??= answer;
      }
    },
    finish: (conclusion) =>
      writePieces([
        offered > 0 ? squareTable(shown) : '',
        offered > shown.length ? `… and ${offered - shown.length} more; --format csv lists them all\n` : '',
        offered > 0 ? '\n' : '',
        measureTable(conclusion, `${placed} of ${offered}`, firstRejected),
      ]),
  };
}

function squareTable(answers: readonly Answer[]): string {
  const header = ['index', 'side', 'x', 'y', 'id', 'region', 'rule'];
  const rows = answers.map((answer) => {
    const [x, y, region, rule] = isPlaced(answer)
      ? [formatNumber(answer.x), formatNumber(answer.y), answer.region, answer.rule]
      : ['rejected'];
    return [answer.index, formatNumber(answer.side), x, y, answer.id, region, rule].map((cell) => String(cell ?? ''));
  });
  const isUsed = (_cell: string, column: number): boolean => rows.some((row) => row[column] !== '');
  return table([header, ...rows].map((row) => row.filter(isUsed)));
}

function measureTable(conclusion: Conclusion, placed: string, firstRejected: Answer | undefined): string {
  const { container, minDensity, breakingArea } = conclusion;
  const measures: [string, string | number | undefined][] = [
    ['algorithm', conclusion.algorithm],
    ['adversary', conclusion.adversary],
    ['budget', conclusion.budget],
    ['container', formatSize(container)],
    ['placed', placed],
    ['first rejected', firstRejected && `square ${firstRejected.index}, side ${formatNumber(firstRejected.side)}`],
    [minDensity === undefined ? 'fill' : 'density', conclusion.density],
    ['lowest density', minDensity],
    ['breaking area', breakingArea],
    ['result', conclusion.outcome && `${conclusion.outcome}: ${conclusion.reason}`],
  ];
  return table(
    measures.flatMap(([name, value]) =>
      value === undefined ? [] : [[name, typeof value === 'number' ? formatNumber(value) : value]],
    ),
  );
}
