// `npm run puzzles` makes src/puzzles/data anew. The same code and seed give the same files.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const FOLDER = 'src/puzzles/data';

const outfile = 'node_modules/.make/make-puzzles.mjs';
await build({ entryPoints: ['src/puzzles/make/index.ts'], outfile, bundle: true, format: 'esm', platform: 'node' });
const { makePuzzles, decodeRatings, encodeFiles, RATINGS_FILE } = await import(`./${outfile}`);

const puzzles = [];
for (const puzzle of makePuzzles()) {
  if (puzzles.push(puzzle) % 100 === 0) console.log(`${puzzles.length} puzzles in ${Math.round(process.uptime())} s`);
}

// Players store ids, so a change to the maker must not drop a puzzle by accident.
const listPath = `${FOLDER}/${RATINGS_FILE}.json`;
const dropped = existsSync(listPath) ? decodeRatings(JSON.parse(readFileSync(listPath, 'utf8'))) : new Map();
for (const { id } of puzzles) dropped.delete(id);
if (dropped.size > 0) {
  console.error(`Nothing was written, because ${dropped.size} puzzles would be lost. To allow it, delete ${FOLDER}.`);
  process.exit(1);
}

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
for (const [name, file] of Object.entries(encodeFiles(puzzles)))
  writeFileSync(`${FOLDER}/${name}.json`, `${JSON.stringify(file, null, 2)}\n`);
