import { fileURLToPath } from 'node:url';
import { serve, serveApart } from '@squarena/server/testing';

export const ARENA_FOLDER = fileURLToPath(new URL('../dist', import.meta.url));

export const serveArena = () => serve({ arenaFolder: ARENA_FOLDER });
export const serveArenaApart = () => serveApart({ arenaFolder: ARENA_FOLDER });
