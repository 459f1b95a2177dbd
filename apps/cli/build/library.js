import { copyFile, readdir, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const inThisFolder = (path) => fileURLToPath(new URL(path, import.meta.url));
const HIGHS = inThisFolder('../../../node_modules/highs/');

/** HiGHS asks Node for a module in a way that makes browser bundlers fail, so the library has its own copy that does not. */
const portableHighs = {
  name: 'portable-highs',
  transform(code, id) {
    if (!id.endsWith('highs.mjs')) return null;
    const portable = code.replace('await import("node:module")', 'process.getBuiltinModule("node:module")');
    if (portable === code) throw new Error('HiGHS has changed how it loads node:module');
    return portable;
  },
};

/** The library's entries, for Node and the browser alike. Each source file stays a file, so that bundlers can drop it. */
export async function buildLibrary() {
  const entries = (await readdir('src/library')).map((file) => [basename(file, '.ts'), `src/library/${file}`]);
  await build({
    input: Object.fromEntries(entries),
    platform: 'neutral',
    // All of these are among the root's dependencies.
    external: (id) => /^[@\w]/.test(id) && !/^(@squarena\/|highs$|src\/|\w:[\\/])/.test(id),
    plugins: [portableHighs],
    treeshake: { moduleSideEffects: false },
    output: {
      dir: 'dist',
      preserveModules: true,
      preserveModulesRoot: inThisFolder('../../../packages'),
      entryFileNames({ facadeModuleId }) {
        if (/src[\\/]library/.test(facadeModuleId)) return '[name].js';
        return facadeModuleId.endsWith('highs.mjs') ? 'library/highs.js' : 'library/[name].js';
      },
    },
  });
  // Bundlers ask the nearest package.json whether an unused file may be dropped.
  await writeFile('dist/library/package.json', JSON.stringify({ type: 'module', sideEffects: false }));
  await copyFile(`${HIGHS}build/highs.wasm`, 'dist/library/highs.wasm');
  await copyFile(`${HIGHS}LICENSE`, 'dist/library/highs.LICENSE');
}
