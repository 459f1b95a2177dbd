import { MEASURES, type Measure } from '@squarena/bench';
import { stringify } from 'csv-stringify/sync';
import { table } from '../../output/table.ts';
import { withRun } from './replay-command.ts';
import { type FullReport, sectionsOf } from './sections.ts';

export function introductionOf({ seed, isComplete }: FullReport): string {
  return `Seed ${seed}. Means come with their 95% intervals.${isComplete ? '' : ' The run was cut short, so this is what was finished.'}`;
}

export function terminalText(report: FullReport): string {
  const sections = sectionsOf(report).map(
    ({ title, note, header, cells }) =>
      table([[note ? `${title} (${note})` : title]]) + (cells.length > 0 ? table([header, ...cells]) : ''),
  );
  return [`${introductionOf(report)}\n`, ...sections].join('\n');
}

export function markdownText(report: FullReport): string {
  const line = (cells: readonly string[]): string => `| ${cells.map(escapeMarkdown).join(' | ')} |\n`;
  const sections = sectionsOf(report).map(({ title, note, header, cells }) =>
    [
      `### ${escapeMarkdown(title)}\n`,
      ...(note ? [`${note}\n`] : []),
      [header, header.map(() => '---'), ...cells].map(line).join(''),
    ].join('\n'),
  );
  return [`${introductionOf(report)}\n`, ...sections].join('\n');
}

/** One line for each entrant, case and measure. */
export function csvText({ rows }: FullReport): string {
  const records = rows.flatMap(
    ({
      suite,
      case: name,
      entrant,
      measure: deciding,
      measures,
      scores,
      forfeits,
      guarantee,
      perSecond,
      replay,
      value,
    }) =>
      (Object.keys(MEASURES) as Measure[])
        .filter((measure) => measure === deciding || measures[measure])
        .map((measure) => ({
          suite,
          case: name,
          entrant,
          measure,
          runs: scores.length,
          forfeits,
          ...measures[measure],
          proven: measure === 'breakingArea' || measure === 'minDensity' ? guarantee : null,
          perSecond,
          value,
          replay: measures[measure] ? withRun(replay, measures[measure].worstRun) : replay,
        })),
  );
  const columns = [
    'suite',
    'case',
    'entrant',
    'measure',
    'runs',
    'forfeits',
    'mean',
    'margin',
    'worst',
    'proven',
    'perSecond',
    'replay',
    'value',
  ];
  return stringify(records, { header: true, columns, escape_formulas: true });
}

function escapeMarkdown(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').replace(/[\\|`*_<>[\]&~]/g, '\\$&');
}
