import { fileURLToPath } from 'node:url';

// The build puts the workers and the arena beside the command.
export const WORKER_FOLDER: string = fileURLToPath(new URL('.', import.meta.url));
export const ARENA_FOLDER: string = fileURLToPath(new URL('arena', import.meta.url));
