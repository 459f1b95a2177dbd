import { fileURLToPath } from 'node:url';

/** The built `squarena` command. Benchmarks run from benchmarks/dist. */
export const COMMAND: string = fileURLToPath(new URL('../../apps/cli/dist/squarena.js', import.meta.url));
