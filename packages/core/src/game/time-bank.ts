import { asyncScheduler, defer, type Observable, of, tap, timeout } from 'rxjs';

/** A bot's clock, as in chess: thinking draws on the bank, and each move that it makes pays some back in. */
export class TimeBank {
  constructor(
    public remainingMs: number,
    private readonly incrementMs = 1000,
  ) {}

  /** `answer`, or `instead` should the bank run out first. */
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
