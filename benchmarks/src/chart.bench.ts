// Draws docs/images/fill-and-speed.svg, on the middle workload. It needs g++ and libstb-dev.
import { writeFileSync } from 'node:fs';
import { printMachine, printTable } from './report.ts';
import { compare, type Result, WORKLOADS } from './workloads.ts';

const OURS = ['greedy', "createPacker('greedy')", 'hybrid', 'skyline', 'brubach', 'recursive-shelf'] as const;
const PEERS = ['stb', 'maxrects-packer', 'shelf-pack'] as const;
/** Debian has neither of these, so they are from a separate run of this workload, with their speed over stb's in it. */
const QUOTED = [
  { name: 'RectangleBinPack', fill: 0.929, timesStb: 0.19 / 3.2 },
  { name: 'smol-atlas', fill: 0.7, timesStb: 4.2 / 3.2 },
];
const LABELLED_LEFT = ["createPacker('greedy')", 'hybrid', 'recursive-shelf', 'smol-atlas', 'stb'];
const [BLUE, ORANGE] = ['#1d5fbf', '#b4500a'];

const toX = (rate: number): number => Math.round(70 + 130 * (Math.log10(rate) - 3));
const toY = (fill: number): number => Math.round(40 + 850 * (1 - fill));
const text = (x: number, y: number, words: string, anchor = 'middle', colour = '#333'): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${colour}">${words}</text>`;

function drawPoint(name: string, { fill, rate }: Result, colour: string, inside = colour): string {
  const [x, y] = [toX(rate), toY(fill)];
  const label = LABELLED_LEFT.includes(name)
    ? text(x - 10, y + 4, name, 'end', colour)
    : text(x + 10, y + 4, name, 'start', colour);
  return `<circle cx="${x}" cy="${y}" r="5" fill="${inside}" stroke="${colour}" stroke-width="2"/>${label}`;
}

const results = compare(WORKLOADS[1], [...OURS, ...PEERS]);
const lines = [
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 780 440" font-family="sans-serif" font-size="13">',
  '<title>Fill against speed</title><rect width="780" height="440" fill="#fff"/>',
  text(70, 24, 'Fill at the first rejection, with sides from 1 to 64 in a box of 1,024', 'start'),
  text(395, 426, 'squares a second'),
  ...[60, 70, 80, 90, 100].map(
    (percent) =>
      `<path d="M70 ${toY(percent / 100)}H720" stroke="#ddd"/>${text(62, toY(percent / 100) + 4, `${percent}%`, 'end')}`,
  ),
  ...[1e3, 1e4, 1e5, 1e6, 1e7, 1e8].map(
    (rate) => `<path d="M${toX(rate)} 40V380" stroke="#ddd"/>${text(toX(rate), 400, rate.toLocaleString('en'))}`,
  ),
  ...OURS.map((name) => drawPoint(name, results[name], BLUE)),
  ...PEERS.map((name) => drawPoint(name, results[name], ORANGE)),
  ...QUOTED.map(({ name, fill, timesStb }) =>
    drawPoint(name, { fill, rate: timesStb * results.stb.rate }, ORANGE, '#fff'),
  ),
  '</svg>\n',
];
writeFileSync(new URL('../../docs/images/fill-and-speed.svg', import.meta.url), lines.join('\n'));
printMachine();
printTable(
  ['Packer', 'Fill', 'Squares a second'],
  Object.entries(results).map(([name, { fill, rate }]) => [name, fill.toFixed(3), Math.round(rate)]),
);
