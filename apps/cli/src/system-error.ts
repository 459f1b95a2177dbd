import { getSystemErrorMap } from 'node:util';

/** Gives text such as "no such file or directory", without the code and the call that Node puts around it. */
export function describeSystemError(error: unknown): string {
  const { errno, message, code } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? (message || String(code));
}
