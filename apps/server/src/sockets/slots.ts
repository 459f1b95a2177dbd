import { LIMITS, ProtocolError } from '@squarena/client';
import type { Socket } from 'socket.io';

/** How many requests of each kind may be under way. A kind with larger answers gets fewer slots. */
const SLOTS = {
  batch: LIMITS.unansweredBatches,
  watch: LIMITS.unansweredStreamWatches,
  other: LIMITS.unansweredRequests,
};

/** A client that never reads is cut off once this many answers and updates wait for it. */
const MOST_UNREAD_PACKETS = 2000;

type Kind = keyof typeof SLOTS;

/** A request holds its slot until its answer has left for the network. So a slow reader slows only itself. */
export class Slots {
  private readonly used: Record<Kind, number> = { batch: 0, watch: 0, other: 0 };
  private readonly answered: Kind[] = [];
  /** Engine.IO queues packets for as long as its transport is still writing earlier ones. */
  private unreadPackets = 0;

  constructor({ conn }: Socket) {
    conn.on('packetCreate', () => {
      if (++this.unreadPackets === MOST_UNREAD_PACKETS) setImmediate(() => conn.close(true));
    });
    conn.on('flush', () => {
      this.unreadPackets = 0;
      this.freeAnswered();
    });
  }

  /** Returns what to call once the request is answered. */
  take(request: unknown): () => void {
    const kind = request === 'stream:batch' ? 'batch' : request === 'stream:watch' ? 'watch' : 'other';
    if (this.used[kind] >= SLOTS[kind]) {
      throw new ProtocolError('too-many-requests', `wait for answers: ${SLOTS[kind]} such requests may be under way`);
    }
    this.used[kind]++;
    return () => {
      this.answered.push(kind);
      if (this.unreadPackets === 0) this.freeAnswered();
    };
  }

  private freeAnswered(): void {
    for (const kind of this.answered.splice(0)) this.used[kind]--;
  }
}
