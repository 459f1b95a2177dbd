// Web Crypto's digest is not used, because browsers do not offer it to a page on plain http.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';

/** Only hashes are stored and compared, so neither the store nor the time of a comparison gives a token away. */
export function hashToken(token: string): string {
  return bytesToHex(sha256(utf8ToBytes(token)));
}

export interface Keys {
  readonly gameId: string;
  readonly token: string;
  readonly invitation: string;
}

/** Equal secrets give equal keys, and no key tells anything of the secret or of another key. */
export function deriveKeys(secret: unknown): Keys {
  const derive = (purpose: string, length: number): string =>
    hashToken(JSON.stringify([purpose, secret])).slice(0, length);
  return { gameId: derive('game', 16), token: derive('token', 36), invitation: derive('invitation', 36) };
}

/** The id is public, like any game's. It follows from the first game's id, so both players find the same rematch. */
export function deriveRematchId(gameId: string): string {
  return deriveKeys({ rematch: gameId }).gameId;
}

export function randomSeed(): number {
  return new DataView(randomBytes(4).buffer).getUint32(0);
}
