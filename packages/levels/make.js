// `npm run levels` makes src/levels.json and src/daily.json anew. The same code and seed give the same files.
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const outfile = 'node_modules/.make/make.mjs';
await build({ entryPoints: ['src/make/index.ts'], outfile, bundle: true, format: 'esm', platform: 'node' });
const { makeLevels, makeDailyBoards } = await import(`./${outfile}`);

for (const [name, make] of Object.entries({ levels: makeLevels, daily: makeDailyBoards })) {
  const lines = [];
  for (const item of make()) {
    lines.push(JSON.stringify(item));
    console.log(name, lines.length, item.id ?? '', JSON.stringify(item.grade ?? ''));
  }
  writeFileSync(`src/${name}.json`, `[\n${lines.join(',\n')}\n]\n`);
}
