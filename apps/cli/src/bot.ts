import type { ChildProcessByStdio } from 'node:child_process';
import { constants } from 'node:os';
import type { Readable, Writable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { type GameEvent, type Offer, type Player, quote, type Reply, splitLines, type TimeBank } from '@squarena/core';
import { defer, finalize, type Observable, tap } from 'rxjs';
import { isInterruptible } from './interrupt.ts';
import { endShell, startShell } from './shell.ts';

/** How long a bot may take to tidy up after the end, or to exit after closing its output. */
const GRACE_MS = 1000;
/** The reason of every forfeit for lack of time contains this text. */
export const TIME_OUT = 'time ran out';
const MAX_LINE_LENGTH = 65_536;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs `play` with a child process as its player, and ends that process with the game. */
export function playWithBot(
  command: string,
  bank: TimeBank,
  play: (player: Player) => Observable<GameEvent>,
): Observable<GameEvent> {
  return defer(() => {
    const bot = new Bot(command);
    const player: Player = (offer) => {
      // A bot that has answered before does flush its output.
      const cause = bot.hasAnswered ? 'it was too slow' : 'does it flush its output?';
      const forfeit = `the bot's ${TIME_OUT} at square ${offer.index}; ${cause}`;
      if (offer.index > 0) bank.creditMove();
      return bank.time<Reply>(
        defer(() => bot.ask(offer)),
        { forfeit },
      );
    };
    return play(player).pipe(
      tap((event) => bot.tell(event)),
      finalize(() => bot.stop()),
    );
  });
}

/** A child process that exchanges one JSON object a line. It shares our standard error, for debugging. */
class Bot {
  hasAnswered = false;
  private readonly child: ChildProcessByStdio<Writable, Readable, null>;
  private readonly lines: AsyncIterator<string>;
  /** Resolves to how it ended. */
  private readonly ended: Promise<string>;

  constructor(command: string) {
    this.child = startShell(command);
    this.ended = new Promise((resolve) => {
      this.child.once('exit', (status, signal) =>
        resolve(signal ? `was killed by ${signal}` : `exited with status ${status}`),
      );
      this.child.once('error', (error) => resolve(`could not be started (${error.message})`));
    });
    // A bot that stops reading is noticed by its missing answer.
    this.child.stdin.on('error', () => {});
    this.lines = nonEmptyLines(this.child.stdout.setEncoding('utf8'));
    process.once('exit', this.kill);
    for (const signal of SIGNALS) process.once(signal, exitOnSignal);
  }

  tell(event: GameEvent): void {
    if (event.type === 'start' || event.type === 'end') this.send(event);
  }

  async ask({ index, side }: Offer): Promise<Reply> {
    this.send({ type: 'square', index, side });
    try {
      const { done, value } = await this.lines.next();
      this.hasAnswered ||= !done;
      if (!done) return parseReply(value, index);
    } catch (error) {
      return { forfeit: `the bot's output cannot be read: ${(error as Error).message}` };
    }
    const how = await Promise.race([this.ended, delay(GRACE_MS, 'closed its output', { ref: false })]);
    return { forfeit: `the bot ${how} before it answered square ${index}` };
  }

  async stop(): Promise<void> {
    this.child.stdin.end();
    await Promise.race([this.ended, delay(GRACE_MS, null, { ref: false })]);
    this.kill();
    this.child.stdout.destroy();
    process.off('exit', this.kill);
    for (const signal of SIGNALS) process.off(signal, exitOnSignal);
  }

  private send(message: object): void {
    this.child.stdin.write(`${JSON.stringify(message)}\n`);
  }

  private readonly kill = (): void => {
    endShell(this.child);
  };
}

/** Ctrl-C does not reach another process group, and a process that dies of a signal runs no exit handlers. */
function exitOnSignal(signal: NodeJS.Signals): void {
  // A command that handles Ctrl-C itself ends its bots when it stops.
  if (signal === 'SIGINT' && isInterruptible()) return;
  process.exit(128 + constants.signals[signal]);
}

async function* nonEmptyLines(output: Readable): AsyncGenerator<string> {
  for await (const lines of splitLines(output, MAX_LINE_LENGTH)) yield* lines.filter((line) => line.trim() !== '');
}

function parseReply(line: string, index: number): Reply {
  try {
    // Trimming also drops a byte-order mark, which PowerShell and .NET write.
    const { x, y, resign } = JSON.parse(line.trim());
    if (resign === true) return { resign };
    if (typeof x === 'number' && typeof y === 'number') return { x, y };
  } catch {
    // This is reported below, like any other line that is not a valid reply.
  }
  return { forfeit: `the bot answered square ${index} with ${quote(line)}, not {"x":X,"y":Y} or {"resign":true}` };
}
