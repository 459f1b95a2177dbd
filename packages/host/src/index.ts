export * from './host.ts';
export type { Board, Mode } from './modes/mode.ts';
export * from './modes/registry.ts';
export { chooseMove, type MoveRequest, type OpponentMove, type OpponentPool } from './opponents.ts';
export type { GameRecord, LogEntry, Seat } from './record.ts';
export { hashToken } from './secrets.ts';
export * from './stores/memory-store.ts';
export * from './stores/scanning-store.ts';
export * from './stores/store.ts';
