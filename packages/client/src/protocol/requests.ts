import * as z from 'zod/mini';
import english from 'zod/v4/locales/en.js';
import { ProtocolError } from './errors.ts';
import { LIMITS } from './limits.ts';
import { PROGRESS } from './progress.ts';

// Control characters are refused because PostgreSQL cannot store NUL in text.
const shortText = z.string().check(z.maxLength(100), z.regex(/^\P{Cc}*$/u, 'expected no control characters'));
const key = shortText.check(z.minLength(16, 'expected 16 or more characters'));
const secret = z.optional(key);
const count = z.int().check(z.nonnegative());
const name = z.string().check(
  z.trim(),
  z.minLength(1),
  z.maxLength(LIMITS.nameLength),
  // Refuses characters that could control a terminal, or change the direction of the text around the name.
  z.regex(/^[^\p{Cc}\p{Cs}\u202A-\u202E\u2066-\u2069]*$/u, 'a name cannot hold control characters'),
);
const identity = { name: z.optional(name), kind: z.optional(z.enum(['person', 'bot'])), key: secret };
const requestId = secret;
const seatKey = { gameId: shortText, token: shortText };
const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'expected binary data');

const move = z.union(
  [
    z.strictObject({ x: z.number(), y: z.number() }),
    z.strictObject({ resign: z.literal(true) }),
    z.strictObject({ forfeit: z.string().check(z.maxLength(LIMITS.forfeitLength)) }),
    z.strictObject({ undo: z.literal(true) }),
    z.strictObject({ side: z.number() }),
    z.strictObject({ stop: z.literal(true) }),
  ],
  'expected finite x and y, or one of side, resign, forfeit, undo and stop',
);

export const REQUESTS = {
  // Its other fields are the mode's own, and the host checks them.
  'game:create': z.looseObject({
    mode: shortText,
    requestId,
    ...identity,
  }),
  'game:retry': z.object({ gameId: shortText, square: count, requestId, ...identity }),
  'game:rematch': z.object(seatKey),
  'game:practice': z.object(seatKey),
  'game:join': z.object({ ...seatKey, ...identity }),
  'game:move': z.object({ ...seatKey, number: count, move }),
  'game:events': z.object({ gameId: shortText, from: count }),
  'game:subscribe': z.object({ gameId: shortText, from: count }),
  'game:unsubscribe': z.object({ gameId: shortText }),
  'stream:open': z.object({
    algorithm: shortText,
    container: z.union(
      [z.literal('dynamic'), z.object({ width: z.number(), height: z.number() })],
      'expected "dynamic", or width and height',
    ),
    onReject: z.optional(z.enum(['stop', 'skip'])),
    explain: z.optional(z.boolean()),
    whole: z.optional(z.boolean()),
    name: z.optional(name),
    token: secret,
  }),
  'stream:resume': z.object({ streamId: shortText }),
  'stream:batch': z.object({ streamId: shortText, firstIndex: count, sides: bytes }),
  'stream:close': z.object({ streamId: shortText }),
  'stream:watch': z.object({ name, from: z.optional(count) }),
  lobby: z.object({}),
  leaderboard: z.object({ board: shortText }),
  'name:claim': z.object({ name, key }),
  histogram: z.object({ board: shortText }),
  'progress:read': z.object({ key }),
  'progress:add': z.object({ key, progress: PROGRESS }),
  'puzzle:ratings': z.object({}),
};

export type RequestName = keyof typeof REQUESTS;
export type RequestOf<Name extends RequestName> = z.infer<(typeof REQUESTS)[Name]>;
export type Move = z.infer<typeof move>;

/** The payload as `schema` reads it, or a `bad-request` that names the field, or else the `whole`. */
export function parseRequest<Request>(
  schema: z.ZodMiniType<Request>,
  payload: unknown,
  whole = 'the request',
): Request {
  // zod/mini has no messages of its own until it is given a language.
  const parsed = schema.safeParse(payload, { error: english().localeError });
  if (parsed.success) return parsed.data;
  const { path, message } = parsed.error.issues[0]!;
  throw new ProtocolError('bad-request', `${path.join('.') || whole}: ${message}`);
}
