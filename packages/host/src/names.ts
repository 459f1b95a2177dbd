import { type Participant, ProtocolError } from '@squarena/client';
import { quote } from '@squarena/core';
import { hashToken } from './secrets.ts';
import type { GameStore } from './stores/store.ts';

export interface Identity {
  readonly name?: string;
  readonly kind?: 'person' | 'bot';
  /** A secret that stands for one player. */
  readonly key?: string;
}

/** The names that clients make up for players who give none. Nobody can own them. */
const DEFAULT_NAMES = /^(anonymous|guest \d+)$/;

/** A name goes to the first key that uses it. Without a key any name may be used, but only as a guest's. */
export async function identify(
  store: GameStore,
  { name = 'Anonymous', kind = 'bot', key }: Identity,
): Promise<Participant> {
  const folded = foldName(name);
  if (key === undefined || DEFAULT_NAMES.test(folded)) return { name, kind, guest: true };
  const holder = hashToken(key);
  if ((await store.claim(`name/${folded}`, holder)) === holder) return { name, kind };
  throw new ProtocolError('name-taken', `the name ${quote(name)} belongs to another key`);
}

/** Names that differ only in case, width, spacing or unseen characters are one name. */
function foldName(name: string): string {
  return name
    .normalize('NFKC')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/\s+/gu, ' ')
    .trim()
    .toLowerCase();
}
