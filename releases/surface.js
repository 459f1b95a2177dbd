// What a built checkout offers, one line for each thing, read as a user would: from its entries and its help.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export async function describeSurface(root) {
  const { bin, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const run = (...args) => execFileSync(process.execPath, [join(root, bin.squarena), ...args], { encoding: 'utf8' });
  const entries = Object.entries(exports).filter(([, files]) => files.types);
  const library = await Promise.all(entries.map(([name, files]) => describeEntry(root, join('squarena', name), files)));
  const builtIns = Object.values(JSON.parse(run('algorithms', '--format', 'json'))).flat();
  return [...library.flat(), ...describeCommand(run, []), ...builtIns.map(({ name }) => `built-in ${name}`)];
}

async function describeEntry(root, entry, files) {
  const values = await import(pathToFileURL(join(root, files.default)).href);
  const types = [...readFileSync(join(root, files.types), 'utf8').matchAll(/\btype (\w+)/g)].map(([, name]) => name);
  const members = Object.entries(values).flatMap(([name, value]) =>
    listMembers(value).map((member) => `${name}.${member}`),
  );
  return [...Object.keys(values), ...types, ...members].map((name) => `import ${entry} ${name}`);
}

function listMembers(value) {
  if (typeof value === 'object') return Object.keys(value);
  if (typeof value !== 'function') return [];
  const builtIn = ['length', 'name', 'prototype', 'constructor'];
  return [value, value.prototype ?? {}].flatMap(Object.getOwnPropertyNames).filter((name) => !builtIn.includes(name));
}

function describeCommand(run, path) {
  const help = run(...path, '--help');
  const itemsUnder = (heading) =>
    (new RegExp(`^${heading}:\\n(.*?)(\\n\\n|$(?!\\n))`, 'ms').exec(help)?.[1] ?? '').split(/^ {2}(?=\S)/m).slice(1);
  const command = ['squarena', ...path].join(' ');
  const inputs = [...itemsUnder('Arguments'), ...itemsUnder('Options')].flatMap((item) => {
    const [name] = /--[\w-]+/.exec(item.split('  ')[0]) ?? /\S+/.exec(item);
    const choices = /choices:([^)]*?)(default:|\))/.exec(item)?.[1].match(/[\w-]+/g) ?? [];
    return [name, ...choices.map((choice) => `${name} ${choice}`)];
  });
  const children = itemsUnder('Commands')
    .map((item) => /\S+/.exec(item)[0])
    .filter((name) => name !== 'help');
  return [
    command,
    ...inputs.map((input) => `${command} ${input}`),
    ...children.flatMap((name) => describeCommand(run, [...path, name])),
  ];
}
