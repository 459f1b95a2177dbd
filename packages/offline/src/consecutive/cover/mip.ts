import type { Highs } from 'highs';
import type { Contest } from '../contest.ts';
import type { Finding } from '../exhaustive.ts';
import { squareOf } from '../layout.ts';
import type { Proof } from '../team.ts';
import { coverModelPieces, squareOfVariable } from './model.ts';

/** Has HiGHS solve the paper's model for one side after another, until one cannot be covered. */
export async function solveModels(contest: Contest): Promise<Proof> {
  // HiGHS is megabytes of WebAssembly, so only this method loads it.
  const highs = await (await import('highs')).default();
  while (contest.wants(contest.next)) {
    const finding = solveModel(highs, contest, contest.next);
    if (finding === 'none') return 'whole';
    if (finding !== 'stopped') contest.offer(finding);
  }
  return 'none';
}

function solveModel(highs: Highs, contest: Contest, side: number): Finding {
  const { callbackType, modelStatus } = highs.constants;
  const data = [...coverModelPieces(contest.terms.n, side)].join('');
  return highs.withModel({ format: 'lp', data }, (model): Finding => {
    model.options.set({
      output_flag: false,
      random_seed: Math.floor(contest.random() * 2 ** 31),
      time_limit: Math.max(0.001, (contest.terms.deadline - Date.now()) / 1000),
    });
    // We only ask whether the optimum is 0. With y fixed there, a branch is cut as soon as it needs any y at all.
    const y = model.getColByName('y');
    model.changeColBounds(y, 0, 0);
    model.run({
      [callbackType.mipInterrupt](event): undefined {
        if (!contest.wants(side)) event.interrupt();
      },
    });
    const status = model.getModelStatus();
    if (status === modelStatus.infeasible) return 'none';
    if (status === modelStatus.timeLimit || status === modelStatus.interrupted) return 'stopped';
    if (status !== modelStatus.optimal) throw new Error(`HiGHS ended with status ${status} for side ${side}`);
    const squares = [...model.getSolution().colValue].flatMap((value, column) =>
      value > 0.5 ? [squareOfVariable(model.getColName(column), side)] : [],
    );
    return { container: squareOf(side), squares: squares.sort((a, b) => b.side - a.side) };
  });
}
