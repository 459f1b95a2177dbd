#!/usr/bin/env node
import { CommanderError } from 'commander';
import { EXIT } from './exit-status.ts';
import { createProgram } from './program.ts';

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // The reader has closed the pipe, as `| head` does.
  if (error.code === 'EPIPE') process.exit(EXIT.done);
  process.stderr.write(`squarena: cannot write the output: ${error.message}\n`);
  process.exit(EXIT.badInput);
});

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = report(error);
}

function report(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  // Errors are matched by name, so that `--help` need not load the core.
  if (error instanceof Error && ['InputError', 'ProtocolError', 'UndecidedError'].includes(error.name)) {
    process.stderr.write(`squarena: ${error.message}\n`);
    return error.name === 'UndecidedError' ? EXIT.undecided : EXIT.badInput;
  }
  process.stderr.write(`squarena: internal error: ${error instanceof Error ? error.stack : String(error)}\n`);
  return EXIT.internalError;
}
