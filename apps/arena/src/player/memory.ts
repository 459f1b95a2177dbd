import type { Ticket } from '@squarena/client';

export interface KeptTicket extends Ticket {
  readonly invitation?: string;
}

/** Stands in when the browser allows no storage, so that a game still works until the page is left. */
const fallback = new Map<string, unknown>();

/** A tab's own value comes first, so that two tabs can hold the two seats of one game. */
function recall<Value>(key: string): Value | undefined {
  try {
    return (
      JSON.parse(sessionStorage.getItem(key) ?? localStorage.getItem(key) ?? 'null') ?? (fallback.get(key) as Value)
    );
  } catch {
    return fallback.get(key) as Value | undefined;
  }
}

function remember(key: string, value: unknown, where: () => Storage = () => localStorage): void {
  fallback.set(key, value);
  try {
    where().setItem(key, JSON.stringify(value));
  } catch {
    // The fallback has it.
  }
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

export function setPlayerName(name: string): void {
  remember('name', name.trim());
}

export function hasWonLevel(budget: number): boolean {
  return recall(`won:${budget}`) === true;
}

export function noteLevelWon(budget: number): void {
  remember(`won:${budget}`, true);
}
