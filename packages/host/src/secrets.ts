// Not Web Crypto's digest, which a browser withholds from a page on plain http.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';

/** Only hashes are stored and compared, so neither the store nor the time of a comparison gives a token away. */
export function hashToken(token: string): string {
  return bytesToHex(sha256(utf8ToBytes(token)));
}

/** Equal secrets give equal keys, and no key tells anything of the secret or of another key. */
export function deriveKeys(secret: unknown): { gameId: string; token: string; invitation: string } {
  const derive = (purpose: string, length: number): string =>
    hashToken(JSON.stringify([purpose, secret])).slice(0, length);
  return { gameId: derive('game', 16), token: derive('token', 36), invitation: derive('invitation', 36) };
}

export function randomSeed(): number {
  return new DataView(randomBytes(4).buffer).getUint32(0);
}
