/** A search reached its bound, so nothing is known either way. */
export class UndecidedError extends Error {
  override readonly name: string = 'UndecidedError';
}
