import {
  type BenchReport,
  type Leg,
  pairedDifferences,
  REPORT_FORMAT,
  resultOf,
  type Tally,
  tallyOf,
} from '@squarena/bench';
import { InputError, locate, parseJson } from '@squarena/core';
import * as z from 'zod/mini';
import { Input } from '../../input.ts';

const MAX_REPORT_LENGTH = 200_000_000;
const value = z.optional(z.number());
const baselineSchema = z.object({
  format: z.literal(REPORT_FORMAT),
  seed: z.number(),
  rows: z.array(
    z.object({
      entrant: z.string(),
      case: z.string(),
      input: z.optional(z.string()),
      scores: z.array(
        z.object({
          run: z.number(),
          placed: z.number(),
          seconds: z.number(),
          forfeit: z.optional(z.string()),
          fill: value,
          breakingArea: value,
          minDensity: value,
          sideRatio: value,
          survives: value,
        }),
      ),
    }),
  ),
});

export type Baseline = z.infer<typeof baselineSchema>;

/** Compares one entrant on one case with the baseline, over the runs that both reports have. */
export interface Change extends Tally {
  readonly entrant: string;
  readonly case: string;
  readonly before: number | null;
  readonly now: number | null;
}

export async function readBaseline(path: string, seed: number, legs: readonly Leg[]): Promise<Baseline> {
  const input = new Input(path);
  try {
    const parsed = baselineSchema.safeParse(parseJson(await input.text(MAX_REPORT_LENGTH)));
    if (!parsed.success)
      throw new InputError(`expected a report in the format "${REPORT_FORMAT}", as bench --format json writes it`);
    if (parsed.data.seed !== seed)
      throw new InputError(`runs are compared pair by pair, so give its --seed ${parsed.data.seed}`);
    const other = parsed.data.rows.find((row) =>
      legs.some(({ benchCase }) => benchCase.name === row.case && benchCase.input !== row.input),
    );
    if (other) throw new InputError(`it ran ${other.case} with other sides or another container (${other.input})`);
    return parsed.data;
  } catch (error) {
    throw locate(error, input.name);
  }
}

export function changesSince(baseline: Baseline, { rows }: BenchReport): Change[] {
  return rows.flatMap((row) => {
    const earlier = baseline.rows.find((other) => other.entrant === row.entrant && other.case === row.case);
    if (!earlier) return [];
    const meanOf = (scores: Baseline['rows'][number]['scores'], others: typeof scores): number | null => {
      const shared = new Set(others.map(({ run }) => run));
      const values = scores.flatMap((score) => (shared.has(score.run) ? (resultOf(score, row.measure) ?? []) : []));
      return values.length > 0 ? values.reduce((sum, one) => sum + one) / values.length : null;
    };
    const current = [...row.scores];
    return {
      entrant: row.entrant,
      case: row.case,
      before: meanOf(earlier.scores, current),
      now: meanOf(current, earlier.scores),
      ...tallyOf(pairedDifferences([row], [earlier])),
    };
  });
}
