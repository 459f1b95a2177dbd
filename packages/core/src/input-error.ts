/** An error in the user's input, and not a bug in Squarena. Its message is written for that user. */
export class InputError extends Error {
  override readonly name: string = 'InputError';

  /** Returns a copy whose message starts with `place`, such as "line 3". The copy's `cause` is this error. */
  at(place: string): InputError {
    return new InputError(`${place}: ${this.message}`, { cause: this });
  }
}

/** Puts `place` in front of an `InputError`, and leaves any other error as it is. */
export function locate(error: unknown, place: string): unknown {
  return error instanceof InputError ? error.at(place) : error;
}

const QUOTED_LENGTH = 60;

/** A user's text, shortened and escaped so that it is safe inside a one-line message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text);
}
