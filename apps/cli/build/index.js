// Builds all that the `squarena` package holds: the command, the library with its types, and the arena.
import { cp, rm } from 'node:fs/promises';
import { build } from 'esbuild';
import { bundle } from './bundle.js';
import { writeDeclarations } from './declarations.js';
import { buildLibrary } from './library.js';

await rm('dist', { recursive: true, force: true });
await Promise.all([build(bundle), buildLibrary()]);
writeDeclarations();
await cp('../arena/dist', 'dist/arena', { recursive: true });
