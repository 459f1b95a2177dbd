import { fileURLToPath } from 'node:url';
import { serve, serveApart } from '@squarena/server/testing';

const arenaFolder = fileURLToPath(new URL('../dist', import.meta.url));

export const serveArena = () => serve({ arenaFolder });
export const serveArenaApart = () => serveApart({ arenaFolder });
