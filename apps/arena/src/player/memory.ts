import { newSecret, type Ticket } from '@squarena/client';
import { recall, remember } from './storage.ts';

export interface KeptTicket extends Ticket {
  readonly invitation?: string;
  /** Whether the game is the guided one, which explains each offer. */
  readonly isGuided?: boolean;
}

export function ticketFor(gameId: string): KeptTicket | undefined {
  return recall(`ticket:${gameId}`);
}

export function keepTicket(ticket: KeptTicket): void {
  const key = `ticket:${ticket.gameId}`;
  remember(key, ticket, recall(key) ? () => sessionStorage : undefined);
}

export function playerName(): string {
  if (!recall('name')) setPlayerName(`Guest ${1000 + Math.floor(Math.random() * 9000)}`);
  return recall<string>('name')!;
}

/** Whether `playerName` made it up. */
export function isMadeUpName(name: string): boolean {
  return /^Guest \d+$/.test(name);
}

export function setPlayerName(name: string): void {
  remember('name', name.trim());
}

/** The secret that owns this player's name on a server. */
export function playerKey(): string {
  if (!recall('key')) setPlayerKey(newSecret());
  return recall<string>('key')!;
}

export function setPlayerKey(key: string): void {
  remember('key', key);
}
