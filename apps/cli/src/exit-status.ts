export const EXIT = {
  done: 0,
  /** A square did not fit, or a packing or a move is illegal. */
  no: 1,
  badInput: 2,
  /** A search was stopped with neither a yes nor a no. */
  undecided: 3,
  /** A bug in Squarena, which a script must not mistake for a "no". */
  internalError: 70,
  /** Ctrl-C cut the work short. */
  interrupted: 130,
} as const;
