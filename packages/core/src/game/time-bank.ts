import { asyncScheduler, defer, type Observable, of, tap, timeout } from 'rxjs';

/** A bot's clock, as in chess: thinking time is taken from the bank, and each move adds `incrementMs` to it. */
export class TimeBank {
  constructor(
    public remainingMs: number,
    private readonly incrementMs = 1000,
  ) {}

  /** Waits for `answer`, and takes the time from the bank. If the bank runs out first, it emits `instead`. */
  time<Answer>(answer: Observable<Answer>, instead: Answer): Observable<Answer> {
    return defer(() => {
      const start = asyncScheduler.now();
      return answer.pipe(
        timeout({ first: Math.max(1, this.remainingMs), with: () => of(instead) }),
        tap(() => {
          this.remainingMs = Math.max(0, this.remainingMs - (asyncScheduler.now() - start));
        }),
      );
    });
  }

  creditMove(): void {
    this.remainingMs += this.incrementMs;
  }
}
