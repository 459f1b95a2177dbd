export { MAX_RECIPROCAL_PLACEMENTS, packReciprocals, type ReciprocalDocument } from './document.ts';
export type { ReciprocalProblem } from './problems.ts';
export { MAX_RECIPROCAL_COUNT, type ReciprocalOptions, type ReciprocalReport, ReciprocalRun } from './run.ts';
export type { Strip, StripRow } from './strip.ts';
