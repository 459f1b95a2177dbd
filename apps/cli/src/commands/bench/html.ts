import { MEASURES, type Picture, type Row, resultOf, WORST_SIDE_RATIO } from '@squarena/bench';
import { escapeText, formatNumber, renderSvg } from '@squarena/core';
import { withRun } from './replay-command.ts';
import { type FullReport, type FullRow, type Section, sectionsOf } from './sections.ts';
import { introductionOf } from './text-formats.ts';

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif; }
body { max-width: 72rem; margin: 2rem auto; padding: 0 1rem; }
h2 { margin: 2.2rem 0 0; font-size: 1.2rem; }
p { margin: 0.2rem 0 0.6rem; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.25rem 1.1rem 0.25rem 0; border-bottom: 1px solid #8884; text-align: left; white-space: nowrap; }
.plot { display: block; width: 100%; max-width: 52rem; margin: 0.8rem 0; fill: currentColor; font-size: 12px; }
.plot circle { fill: #2f86d6; opacity: 0.4; }
.plot line { stroke: #8885; }
.plot path { stroke: #d55e00; stroke-width: 2; }
.pictures { display: grid; grid-template-columns: repeat(auto-fill, minmax(10.5rem, 1fr)); gap: 1rem; }
figure { margin: 0; font-size: 0.8rem; overflow-wrap: anywhere; }
figure svg { width: 100%; height: auto; }
summary { cursor: pointer; }`;

const PLOT = { width: 800, left: 150, right: 30, row: 28, axis: 22, ticks: 5, nameLength: 22 };
/** A picture of more squares would add megabytes and show nothing. */
const MOST_PICTURED_SQUARES = 2000;

/** Writes the report as one self-contained file, with no script, font or link. */
export function* htmlPieces(report: FullReport, picturesOf: (row: Row) => readonly Picture[]): Generator<string> {
  yield `<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n<meta name="viewport" content="width=device-width, initial-scale=1">\n`;
  yield `<title>Squarena benchmark</title>\n<style>${STYLE}</style>\n<main>\n<h1>Squarena benchmark</h1>\n<p>${introductionOf(report)}</p>\n`;
  for (const section of sectionsOf(report)) {
    const { title, note = '', rows } = section;
    yield `<h2>${escapeText(title)}</h2>\n<p>${escapeText(note)}</p>\n${tableOf(section)}\n`;
    if (!rows) continue;
    if (rows.some(({ scores }) => scores.length > 1)) yield plotOf(rows);
    yield `<details><summary>Best and worst packings</summary><div class="pictures">\n`;
    for (const row of rows)
      yield* picturesOf(row).map((picture, at, all) =>
        figureOf(row, picture, all.length === 1 ? '' : at === 0 ? ', best' : ', worst'),
      );
    yield '</div></details>\n';
  }
  yield '</main>\n</html>\n';
}

function tableOf({ header, cells }: Section): string {
  const line = (tag: string, texts: readonly string[]): string =>
    `<tr>${texts.map((text) => `<${tag}>${escapeText(text)}</${tag}>`).join('')}</tr>`;
  return `<div class="scroll" tabindex="0"><table>${line('th', header)}${cells.map((texts) => line('td', texts)).join('\n')}</table></div>`;
}

/** A dot for each run, and a bar for the mean with its interval. */
function plotOf(rows: readonly FullRow[]): string {
  const { measure } = rows[0]!;
  const valuesOf = ({ scores }: Row): number[] => scores.flatMap((score) => resultOf(score, measure) ?? []);
  // A forfeit's side ratio is far off any useful scale, so its dot is drawn at the edge.
  const values = rows
    .flatMap(valuesOf)
    .filter((value) => value < WORST_SIDE_RATIO)
    .sort((a, b) => a - b);
  if (values.length === 0) return '';
  const low = Math.floor(values[0]! * 20) / 20;
  const span = Math.ceil((values.at(-1)! - low) * 20) / 20 || 0.05;
  const x = (value: number): string =>
    (PLOT.left + Math.min(1, Math.max(0, (value - low) / span)) * (PLOT.width - PLOT.left - PLOT.right)).toFixed(1);
  const height = rows.length * PLOT.row;
  const grid = Array.from({ length: PLOT.ticks + 1 }, (_, tick) => low + (span * tick) / PLOT.ticks).map(
    (value) =>
      `<line x1="${x(value)}" x2="${x(value)}" y2="${height}"/><text x="${x(value)}" y="${height + 15}" text-anchor="middle">${formatNumber(value, 3)}</text>`,
  );
  const lanes = rows.map((row, at) => {
    const middle = (at + 0.5) * PLOT.row;
    // Dots are spread vertically by the golden ratio, so that equal values do not hide each other.
    const dots = valuesOf(row).map(
      (value, run) =>
        `<circle cx="${x(value)}" cy="${(middle + (((run * 0.618) % 1) - 0.5) * 16).toFixed(1)}" r="2.5"/>`,
    );
    const summary = row.measures[measure];
    const margin = summary?.margin ?? 0;
    const bar = summary
      ? `<path d="M${x(summary.mean)} ${middle - 11}v22M${x(summary.mean - margin)} ${middle}H${x(summary.mean + margin)}"/>`
      : '';
    return `<text y="${middle + 4}">${escapeText(row.entrant.slice(0, PLOT.nameLength))}</text>${dots.join('')}${bar}`;
  });
  const label = `The ${MEASURES[measure].label} of each run`;
  return `<svg class="plot" viewBox="0 0 ${PLOT.width} ${height + PLOT.axis}" role="img" aria-label="${label}">${grid.join('')}${lanes.join('\n')}</svg>\n`;
}

function figureOf(row: FullRow, { run, packing }: Picture, rank: string): string {
  const picture =
    packing.squares.length <= MOST_PICTURED_SQUARES
      ? renderSvg(packing)
      : `<p>${packing.squares.length} squares are too many to draw.</p>`;
  const command = withRun(row.replay, run);
  return `<figure>${picture}<figcaption><b>${escapeText(row.entrant)}${rank}</b><br><code>${escapeText(command)}</code></figcaption></figure>\n`;
}
