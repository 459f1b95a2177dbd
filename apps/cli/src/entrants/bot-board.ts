import { FEATURES, Observer, readView } from '@squarena/bench/observing';
import { InputError, type Opening, type Square } from '@squarena/core';
import { type Candidate, listCandidatesIn } from '@squarena/space';

/** What a bot may be told of its board. It does no geometry until the bot wants some. */
export class BotBoard {
  private observer: Observer | undefined;
  /** The squares that the observer has not seen yet. */
  private unseen: Square[] = [];
  private side = 0;

  constructor(private readonly opening: Opening) {}

  offer(side: number): void {
    this.side = side;
  }

  /** If the referee refuses this square, the game ends, and the board is not asked again. */
  note(square: Square): void {
    this.unseen.push(square);
  }

  listCandidates(): Candidate[] {
    return listCandidatesIn(this.catchUp().space, this.side);
  }

  /** The answer to a bot's `observe`. */
  observe(question: object): object {
    try {
      const view = readView(question);
      const observer = this.catchUp();
      const { rows } = observer.observePlaces(this.side, view.maxCandidates);
      const image = view.image > 0 ? toBase64(observer.draw(view.image)) : undefined;
      return { type: 'observation', features: FEATURES, candidates: toBase64(rows), image };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { type: 'observation', error: error.message };
    }
  }

  private catchUp(): Observer {
    this.observer ??= new Observer(this.opening);
    for (const square of this.unseen) this.observer.add(square);
    this.unseen = [];
    return this.observer;
  }
}

function toBase64({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  return Buffer.from(buffer, byteOffset, byteLength).toString('base64');
}
