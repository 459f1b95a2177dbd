import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { darkScheme, readTheme } from '../board/theme.ts';

interface Threshold {
  readonly label: string;
  readonly value: number;
}

export const THRESHOLDS: Record<'dynamic' | 'fixed', readonly Threshold[]> = {
  dynamic: [
    { label: '1/8', value: 1 / 8 },
    { label: '3/7', value: 3 / 7 },
  ],
  fixed: [
    { label: '11/32', value: 11 / 32 },
    { label: '2/5', value: 2 / 5 },
    { label: '1/2', value: 1 / 2 },
  ],
};

interface Props {
  /** The density after each move. */
  readonly values: readonly number[];
  /** Must keep its identity between renders. */
  readonly thresholds: readonly Threshold[];
  readonly label: string;
  /** The top of the scale. */
  readonly most?: number;
}

const HEIGHT = 170;
const FEWEST_MOVES_SHOWN = 8;

export function DensityChart({ values, thresholds, label, most = 1 }: Props): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const chart = useRef<uPlot | null>(null);

  useEffect(() => {
    const plot = new uPlot(optionsFor(thresholds, most), [[], []], element.current!);
    const observer = new ResizeObserver(([entry]) => plot.setSize({ width: entry!.contentRect.width, height: HEIGHT }));
    const redraw = (): void => plot.redraw();
    observer.observe(element.current!);
    darkScheme.addEventListener('change', redraw);
    chart.current = plot;
    return () => {
      observer.disconnect();
      darkScheme.removeEventListener('change', redraw);
      plot.destroy();
    };
  }, [thresholds, most]);
  useEffect(() => chart.current?.setData([values.map((_, at) => at + 1), [...values]]), [values, thresholds, most]);

  return <div ref={element} class="chart" role="img" aria-label={label} />;
}

function optionsFor(thresholds: readonly Threshold[], most: number): uPlot.Options {
  const axis = { stroke: () => readTheme().muted, ticks: { show: false }, font: '11px system-ui, sans-serif' };
  return {
    width: 300,
    height: HEIGHT,
    padding: [8, 44, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, range: (_plot, _min, max) => [1, Math.max(FEWEST_MOVES_SHOWN, max ?? 0)] },
      y: { range: () => [0, most] },
    },
    axes: [
      {
        ...axis,
        size: 22,
        grid: { show: false },
        incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1e3, 2e3, 5e3, 1e4, 2e4, 5e4, 1e5, 5e5],
      },
      {
        ...axis,
        size: 40,
        splits: most < 1 ? [0, 0.2, 0.4, 0.6] : [0, 0.25, 0.5, 0.75, 1],
        values: (_plot, splits) => splits.map((split) => `${Math.round(split * 100)}%`),
        grid: { stroke: () => readTheme().line, width: 1 },
      },
    ],
    series: [{}, { stroke: () => readTheme().accent, width: 2, points: { size: 5, fill: () => readTheme().accent } }],
    hooks: { draw: [(plot) => drawThresholds(plot, thresholds)] },
  };
}

function drawThresholds(plot: uPlot, thresholds: readonly Threshold[]): void {
  const { ctx, bbox } = plot;
  const ratio = uPlot.pxRatio;
  ctx.save();
  ctx.strokeStyle = ctx.fillStyle = readTheme().danger;
  ctx.lineWidth = ratio;
  ctx.setLineDash([4 * ratio, 3 * ratio]);
  ctx.font = `600 ${11 * ratio}px system-ui, sans-serif`;
  ctx.textAlign = 'left';
  ctx.textBaseline = 'middle';
  let lastLabelY = Infinity;
  for (const { label, value } of thresholds) {
    const y = plot.valToPos(value, 'y', true);
    ctx.beginPath();
    ctx.moveTo(bbox.left, y);
    ctx.lineTo(bbox.left + bbox.width, y);
    ctx.stroke();
    // Thresholds come lowest first, and close ones push their labels up.
    lastLabelY = Math.min(y, lastLabelY - 11 * ratio);
    ctx.fillText(label, bbox.left + bbox.width + 6 * ratio, lastLabelY);
  }
  ctx.restore();
}
