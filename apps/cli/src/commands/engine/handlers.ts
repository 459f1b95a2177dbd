import type { Awaitable } from '@squarena/core';

/** An answer's fields, and then its raw parts. */
export type Answer = [object, ...ArrayBufferView[]];

/** Each request's handler, by its name. An `InputError` goes back to Python, and any other error ends the engine. */
export type Handlers = Readonly<Record<string, (fields: never, data: Uint8Array) => Awaitable<Answer>>>;
