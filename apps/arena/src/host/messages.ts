import type { Acknowledgement, RequestName } from '@squarena/client';

/** The channel on which every tab's worker tells every tab of its games' updates. */
export const UPDATES_CHANNEL = 'squarena-updates';

export interface RequestMessage {
  readonly id: number;
  readonly name: RequestName;
  readonly request: unknown;
}

export interface AnswerMessage {
  readonly id: number;
  readonly answer: Acknowledgement<object>;
}
