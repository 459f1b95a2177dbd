import { resolve } from 'node:path';
import { InputError } from '@squarena/core';
import envPaths from 'env-paths';

export function dataFlag(text: string | undefined): string {
  return resolve(text ?? envPaths('squarena', { suffix: '' }).data);
}

/** The error does not repeat the text, which may hold a password. */
export function databaseFlag(text: string): string {
  if (/^postgres(ql)?:\/\//.test(text)) return text;
  throw new InputError('--database: expected an address such as postgres://user@127.0.0.1:5432/squarena');
}

/** Names the database for messages, without its password. */
export function describeDatabase(url: string): string {
  return `PostgreSQL at ${url.replace(/^[^/]*\/\/(.*@)?|\?.*$/g, '')}`;
}
