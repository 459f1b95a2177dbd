export * from './protocol.ts';
export * from './remote-game.ts';
