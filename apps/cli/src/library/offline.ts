// The entry `squarena/offline`. Every export must stay in later releases, so add to it with care.
export {
  type ConsecutiveDocument,
  type ConsecutiveMethod,
  type ConsecutiveRequest,
  consecutiveMethods,
  type FitAnswer,
  type FitRequest,
  fitSquares,
  solveConsecutive,
} from '@squarena/offline/consecutive';
export {
  type ContainerDocument,
  fillWhitespace,
  glueRectangle,
  type MoserBound,
  type MoserDocument,
  moserBound,
  type PartialPacking,
  packIntoContainer,
  packIntoRectangle,
  packIntoSquare,
} from '@squarena/offline/moser';
export {
  packReciprocals,
  type ReciprocalDocument,
  type ReciprocalOptions,
  type ReciprocalProblem,
  type ReciprocalReport,
  ReciprocalRun,
} from '@squarena/offline/reciprocal';
