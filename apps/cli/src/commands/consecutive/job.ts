import type {
  ConsecutiveDocument,
  ConsecutiveRequest,
  FitAnswer,
  FitRequest,
  Proof,
} from '@squarena/offline/consecutive';

export type Job = { readonly solve: ConsecutiveRequest } | { readonly fit: FitRequest };

export interface Assignment {
  readonly job: Job;
  readonly rank: number;
  readonly size: number;
  /** In shared memory: the best side of all threads, or 0 before there is one. */
  readonly bestSide: Int32Array;
}

/** What a thread tells the main one. Only an improvement is followed by more. */
export type Report =
  { readonly improvement: ConsecutiveDocument } | { readonly proof: Proof } | { readonly answer: FitAnswer };
