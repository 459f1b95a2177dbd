import {
  type BenchReport,
  findCase,
  listMeasures,
  MEASURES,
  type Row,
  type Summary,
  type Tally,
} from '@squarena/bench';
import type { Change } from './baseline.ts';
import { withRun } from './replay-command.ts';

export interface FullRow extends Row {
  /** The command that replays its worst run, or its first forfeit. */
  readonly replay: string;
}

export interface FullReport extends BenchReport {
  readonly rows: readonly FullRow[];
  readonly changes?: readonly Change[];
}

/** A table of the report, as plain text. The terminal, Markdown and HTML outputs each format it in their own way. */
export interface Section {
  readonly title: string;
  readonly note?: string;
  readonly header: readonly string[];
  readonly cells: readonly (readonly string[])[];
  /** For the table of one case: its rows, in the order of `cells`. */
  readonly rows?: readonly FullRow[];
}

export function sectionsOf(report: FullReport): Section[] {
  const suites = [...new Set(report.rows.map(({ suite }) => suite))];
  return [
    ...suites.flatMap((suite) => {
      const rows = report.rows.filter((row) => row.suite === suite);
      const cases = [...new Set(rows.map((row) => row.case))];
      return [
        ...cases.map((name) => caseSection(rows.filter((row) => row.case === name))),
        ...matrixSection(report, suite),
      ];
    }),
    ...forfeitSection(report.rows),
    ...changeSection(report.changes),
    ...lowestSection(report),
  ];
}

function caseSection(unsorted: readonly FullRow[]): Section {
  const { suite, case: name, measure } = unsorted[0]!;
  const { label, isHigherBetter } = MEASURES[measure];
  const rank = (row: Row): number =>
    row.measures[measure] ? row.measures[measure].mean * (isHigherBetter ? -1 : 1) : Number.MAX_VALUE;
  const rows = unsorted.toSorted((a, b) => rank(a) - rank(b));
  if (suite === 'grid') return gridSection(rows);
  const measures = listMeasures(measure);
  const runs = Math.max(...rows.map(({ scores }) => scores.length));
  const shown = (summary?: Summary): string[] =>
    runs > 1 ? [meanOf(summary), decimal(summary?.worst)] : [meanOf(summary)];
  const hasForfeits = rows.some(({ forfeits }) => forfeits > 0);
  return {
    title: `${suite}: ${name}`,
    note: `${runs} ${runs === 1 ? 'run' : 'runs'}, ranked by ${label}; ${isHigherBetter ? 'higher' : 'lower'} is better`,
    header: [
      'entrant',
      ...measures.flatMap((one) => (runs > 1 ? [MEASURES[one].label, 'worst'] : MEASURES[one].label)),
      'proven',
      'squares/s',
      ...(hasForfeits ? ['forfeits'] : []),
    ],
    cells: rows.map((row) => [
      row.entrant,
      ...measures.flatMap((one) => shown(row.measures[one])),
      row.guarantee === null ? '–' : `≥ ${decimal(row.guarantee)}`,
      row.perSecond === null ? '–' : Number(row.perSecond.toPrecision(2)).toLocaleString('en'),
      ...(hasForfeits ? [String(row.forfeits)] : []),
    ]),
    rows,
  };
}

function gridSection(rows: readonly FullRow[]): Section {
  const { case: name } = rows[0]!;
  return {
    title: `grid: ${name}`,
    note: `sides ${findCase(name).grid!.sides.join(', ')}; the exact largest budget that each always survives, in cells`,
    header: ['entrant', 'survives', 'value'],
    cells: rows.map(({ entrant, measures, value }) => [
      entrant,
      String(measures.survives?.mean ?? '–'),
      String(value ?? '–'),
    ]),
    rows,
  };
}

function matrixSection({ pairings }: BenchReport, suite: string): Section[] {
  const ofSuite = pairings.filter((pairing) => pairing.suite === suite);
  const names = [...new Set(ofSuite.map(({ entrant }) => entrant))];
  if (names.length === 0) return [];
  const cell = (entrant: string, opponent: string): string => {
    const pairing = ofSuite.find((one) => one.entrant === entrant && one.opponent === opponent);
    return pairing ? tallyText(pairing) : '–';
  };
  const note = 'wins-draws-losses of each row against each column, run by run; "noise" is p ≥ 0.05 in a sign test';
  return [
    {
      title: `${suite}: head to head`,
      note,
      header: ['entrant', ...names],
      cells: names.map((entrant) => [entrant, ...names.map((opponent) => cell(entrant, opponent))]),
    },
  ];
}

function forfeitSection(rows: readonly FullRow[]): Section[] {
  const cells = rows.flatMap(({ entrant, case: name, forfeits, scores }) =>
    forfeits > 0
      ? [[entrant, name, String(forfeits), scores.find(({ forfeit }) => forfeit !== undefined)!.forfeit!]]
      : [],
  );
  return cells.length > 0
    ? [
        {
          title: 'forfeits',
          note: 'each counts as the worst result, and is lost head to head',
          header: ['entrant', 'case', 'runs', 'first reason'],
          cells,
        },
      ]
    : [];
}

function changeSection(changes: readonly Change[] | undefined): Section[] {
  if (!changes) return [];
  const changed = changes.filter(({ verdict }) => verdict !== 'draw');
  const cells = changed.map((change) => [
    change.entrant,
    change.case,
    decimal(change.before),
    decimal(change.now),
    tallyText(change),
  ]);
  const note = `${changes.length} rows are in both reports, and ${changed.length} changed`;
  return [{ title: 'since the baseline', note, header: ['entrant', 'case', 'before', 'now', 'run by run'], cells }];
}

/**
 * Each entrant's lowest breaking area and density over the whole benchmark. Guarantees are about these two measures.
 */
function lowestSection({ entrants, rows }: FullReport): Section[] {
  const cells = entrants.flatMap(({ name }) =>
    (['breakingArea', 'minDensity'] as const).flatMap((measure) => {
      const measured = rows.filter((row) => row.entrant === name && row.measures[measure]);
      const [worst] = measured.sort((a, b) => a.measures[measure]!.worst - b.measures[measure]!.worst);
      if (!worst) return [];
      const { worst: value, worstRun } = worst.measures[measure]!;
      return [
        [
          name,
          MEASURES[measure].label,
          decimal(value),
          worst.guarantee === null ? '–' : `≥ ${decimal(worst.guarantee)}`,
          withRun(worst.replay, worstRun),
        ],
      ];
    }),
  );
  return cells.length > 0
    ? [
        {
          title: 'lowest results',
          note: 'of the cases that were run; no worst case was searched for',
          header: ['entrant', 'measure', 'lowest', 'proven', 'replay'],
          cells,
        },
      ]
    : [];
}

function tallyText({ wins, draws, losses, verdict }: Tally): string {
  return `${wins}-${draws}-${losses} ${verdict}`;
}

function meanOf(summary: Summary | undefined): string {
  return !summary || summary.margin === null
    ? decimal(summary?.mean)
    : `${decimal(summary.mean)} ± ${decimal(summary.margin)}`;
}

function decimal(value: number | null | undefined): string {
  if (value === null || value === undefined) return '–';
  return value < 1e4 ? value.toFixed(4) : value.toExponential(1);
}
