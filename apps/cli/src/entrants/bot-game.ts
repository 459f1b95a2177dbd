// One game of the bot protocol, in either seat. docs/entrants.md describes the messages.
import { type Contestant, describeBoard, TIME_OUT } from '@squarena/bench/entrants';
import {
  type EndEvent,
  type Forfeit,
  type Offering,
  type Opening,
  type Placing,
  quote,
  type Reply,
  type Square,
  type Verdict,
} from '@squarena/core';
import { BotBoard } from './bot-board.ts';
import type { Silence } from './bot-process.ts';
import type { Program } from './program.ts';

/** A clock as in chess: thinking time is taken from `seconds`, and each move adds `increment`. */
export interface Clock {
  readonly seconds: number;
  readonly increment: number;
}

/** What a game needs of the other side. */
export type BotLink = Pick<
  Program,
  'begin' | 'send' | 'read' | 'finish' | 'replace' | 'isReused' | 'hasAnswered' | 'loading'
>;

/** A reason may hold a stack. */
const MAX_REASON_LENGTH = 2000;
/** Our answers take no time from a bot's clock, so without a limit it could ask for very long. */
const MOST_QUESTIONS = 8;

export class BotGame implements Placing, Offering {
  /** A module reports its own time, so that the pipe does not count against its speed. */
  seconds: number | undefined;
  private readonly start: object;
  /** Only a bot that places has one. A module's process keeps its own. */
  private readonly board: BotBoard | undefined;
  private index: number;
  private sentAhead = 0;
  private answers = 0;
  private bankMs: number;
  private isWaiting = false;

  constructor(
    private readonly program: BotLink,
    private readonly contestant: Contestant,
    private readonly opening: Opening & { readonly seat: 'placer' | 'offerer' },
    private readonly clock: Clock,
  ) {
    const { squares = [], seat } = opening;
    this.start = { type: 'start', ...opening, params: contestant.params };
    this.board = contestant.kind === 'bot' && seat === 'placer' ? new BotBoard(opening) : undefined;
    this.index = squares.length;
    this.bankMs = 1000 * clock.seconds;
    program.begin(this.start);
  }

  async place(side: number): Promise<Reply> {
    const { board } = this;
    const index = this.index++;
    board?.offer(side);
    const message = {
      type: 'square',
      index,
      side,
      candidates: this.contestant.candidates ? board?.listCandidates() : undefined,
    };
    const isSent = this.sentAhead > 0;
    if (isSent) this.sentAhead--;
    const reply = await this.ask(isSent ? null : message, index, readPlacement, '{"x":X,"y":Y} or {"resign":true}');
    if ('x' in reply) board?.note({ x: reply.x, y: reply.y, side });
    return reply;
  }

  sendAhead(sides: Iterable<number>): void {
    // A bot could read the sides before it answers. A module is handed one at a time by our own code.
    if (this.contestant.kind !== 'module') return;
    for (const side of sides) this.program.send({ type: 'square', index: this.index + this.sentAhead++, side });
  }

  offer(state: { readonly squares: readonly Square[] }): Promise<number | Verdict | Forfeit> {
    const index = state.squares.length;
    return this.ask(
      { type: 'offer', index, ...describeBoard(this.opening, state.squares) },
      index,
      readOffer,
      '{"side":S} or {"stop":true}',
    );
  }

  end(event: EndEvent): void {
    this.program.finish(event, !this.isWaiting && this.sentAhead === 0);
  }

  private async ask<Answer>(
    message: object | null,
    index: number,
    read: (fields: Fields) => Answer | null,
    expected: string,
  ): Promise<Answer | Forfeit> {
    const { program, contestant } = this;
    this.isWaiting = true;
    if (message) program.send(message);
    let heard = await this.listen(index, read, expected);
    if (typeof heard === 'string' && this.answers === 0 && program.isReused) {
      // The process may have failed after its last game, which is not this game's fault.
      program.replace(this.start);
      program.send(message!);
      this.bankMs = 1000 * this.clock.seconds;
      heard = await this.listen(index, read, expected);
    }
    if (typeof heard === 'string') return { forfeit: heard };
    const { answer, fields } = heard;
    this.isWaiting = false;
    this.answers++;
    this.bankMs += 1000 * this.clock.increment;
    if (contestant.kind === 'module') this.seconds = (this.seconds ?? 0) + Number(fields.seconds);
    return answer;
  }

  /** Gives an answer, or says why there is none. */
  private async listen<Answer>(
    index: number,
    read: (fields: Fields) => Answer | null,
    expected: string,
    questions = 0,
  ): Promise<{ answer: Answer | Forfeit; fields: Fields } | string> {
    const line = await this.readLine();
    if (typeof line !== 'string') return this.describeSilence(line, index);
    const fields = parseFields(line);
    if (this.board && isQuestion(fields)) {
      if (questions === MOST_QUESTIONS) return `the bot asked more than ${MOST_QUESTIONS} times about square ${index}`;
      this.program.send(this.board.observe(fields.observe));
      return this.listen(index, read, expected, questions + 1);
    }
    const { forfeit } = fields;
    const answer =
      typeof forfeit === 'string'
        ? { forfeit: forfeit.slice(0, MAX_REASON_LENGTH) || 'it gave no reason' }
        : read(fields);
    if (answer !== null) return { answer, fields };
    return `the ${this.contestant.kind} answered square ${index} with ${quote(line)}, not ${expected}`;
  }

  private async readLine(): Promise<string | Silence> {
    const fault = await this.program.loading;
    if (fault) return { cause: 'fault', how: `could not be loaded (${fault})` };
    const start = performance.now();
    const line = await this.program.read(this.bankMs);
    this.bankMs -= performance.now() - start;
    return line;
  }

  private describeSilence(silence: Silence, index: number): string {
    const { kind } = this.contestant;
    if (silence.cause !== 'time') return `the ${kind} ${silence.how} before it answered square ${index}`;
    const question = `does it ${this.opening.seat === 'offerer' ? 'answer "offer", and ' : ''}flush its output?`;
    // A bot that has answered before does flush its output.
    const isSlow = kind === 'module' || this.program.hasAnswered;
    return `the ${kind}'s ${TIME_OUT} at square ${index}; ${isSlow ? 'it was too slow' : question}`;
  }
}

type Fields = Readonly<Record<string, unknown>>;

function isQuestion(fields: Fields): fields is { readonly observe: Fields } {
  return typeof fields.observe === 'object' && fields.observe !== null;
}

function parseFields(line: string): Fields {
  try {
    // Trimming also drops a byte-order mark, which PowerShell and .NET write.
    return JSON.parse(line.trim()) ?? {};
  } catch {
    return {};
  }
}

function readPlacement({ x, y, resign, region, rule }: Fields): Reply | null {
  if (resign === true) return { resign };
  if (typeof x !== 'number' || typeof y !== 'number') return null;
  return typeof region === 'string' && typeof rule === 'string' ? { x, y, region, rule } : { x, y };
}

function readOffer({ side, stop }: Fields): number | Verdict | null {
  if (stop === true) return { reason: 'the offerer stopped' };
  return typeof side === 'number' ? side : null;
}
