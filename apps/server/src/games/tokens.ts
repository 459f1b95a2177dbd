import { createHash, randomBytes } from 'node:crypto';

export function newId(): string {
  return randomBytes(8).toString('hex');
}

export function newToken(): string {
  return randomBytes(18).toString('base64url');
}

/** Only hashes are stored and compared, so neither the database nor the time of a comparison gives a token away. */
export function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}
