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
  /** The best side that any thread has found, or 0 before there is one. It is in shared memory. */
  readonly bestSide: Int32Array;
}

/** A message from a thread to the main one. A `proof` or an `answer` is that thread's last message. */
export type Report =
  { readonly improvement: ConsecutiveDocument } | { readonly proof: Proof } | { readonly answer: FitAnswer };
