import { Reads } from './reads.ts';
import type { Sql } from './sql.ts';
import { Writes } from './writes.ts';

export type Methods = Pick<Reads, keyof Reads> & Pick<Writes, keyof Writes>;

export function isRead(method: keyof Methods): boolean {
  return method in Reads.prototype;
}

/** Calls the methods of `Reads` and `Writes` by name, on one database. */
export function bindMethods(sql: Sql): (method: keyof Methods, ...values: readonly unknown[]) => Promise<unknown> {
  const [reads, writes] = [new Reads(sql.query), new Writes(sql)];
  return (method, ...values) => {
    const target = isRead(method) ? reads : writes;
    return Reflect.apply(target[method as keyof typeof target], target, values);
  };
}
