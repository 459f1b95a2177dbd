// This is imported through its own entry, so that `--help` need not load the rest of the core.
import { suggestionFor } from '@squarena/core/suggestion';
import { Command } from 'commander';
import { defineAlgorithms } from './commands/algorithms/define.ts';
import { defineAnalyze } from './commands/analyze/define.ts';
import { defineAtlas } from './commands/atlas/define.ts';
import { defineBench } from './commands/bench/define.ts';
import { defineConsecutive } from './commands/consecutive/define.ts';
import { defineDatabase } from './commands/database/define.ts';
import { defineDuel } from './commands/duel/define.ts';
import { defineEngine } from './commands/engine/define.ts';
import { defineGenerate } from './commands/generate/define.ts';
import { defineLevels } from './commands/levels/define.ts';
import { defineMoser } from './commands/moser/define.ts';
import { definePack } from './commands/pack/define.ts';
import { defineProve } from './commands/prove/define.ts';
import { definePuzzles } from './commands/puzzles/define.ts';
import { defineReciprocal } from './commands/reciprocal/define.ts';
import { defineServe } from './commands/serve/define.ts';
import { defineSite } from './commands/site/define.ts';
import { defineSolve } from './commands/solve/define.ts';
import { defineVerify } from './commands/verify/define.ts';
import { defineWorker } from './commands/worker/define.ts';
import { defineWorstCase } from './commands/worst-case/define.ts';
import { VERSION } from './version.ts';

/** A command's `define.ts` holds its names, flags and help. Its `run.ts` is loaded only when it runs. */
export function createProgram(): Command {
  const program = new Command('squarena')
    .description('Online square packing: squares arrive one at a time, and each is placed for good.')
    .version(VERSION)
    .configureOutput({ outputError: (text, write) => write(withSuggestion(text).replace(/^error:/, 'squarena:')) })
    .exitOverride();
  defineServe(program);
  defineSite(program);
  defineDatabase(program);
  defineAlgorithms(program);
  defineGenerate(program);
  definePack(program);
  defineAtlas(program);
  defineVerify(program);
  defineDuel(program);
  defineLevels(program);
  definePuzzles(program);
  defineSolve(program);
  defineAnalyze(program);
  defineProve(program);
  defineWorstCase(program);
  defineBench(program);
  defineWorker(program);
  defineEngine(program);
  defineConsecutive(program);
  defineReciprocal(program);
  defineMoser(program);
  return program;
}

/** Commander suggests commands and flags, but not a flag's choices. */
function withSuggestion(error: string): string {
  const [, typed, choices] = /'([^']*)' is invalid.*Allowed choices are (.*)\.$/m.exec(error) ?? [];
  const nearest = choices && suggestionFor(typed!, choices.split(', '));
  return nearest ? `${error}(Did you mean ${nearest}?)\n` : error;
}
