// SQLite blocks its thread, so a server has one thread that reads and one that writes.
import { Reads } from './reads.ts';
import type { Sql } from './sql.ts';
import { openSqlite } from './sqlite.ts';
import { Writes } from './writes.ts';

export interface SqliteCall {
  readonly folder: string;
  readonly method: keyof Reads | keyof Writes;
  readonly values: readonly unknown[];
}

/** An error that crosses threads loses its code, so it comes as an answer. */
export type SqliteAnswer =
  { readonly value: unknown } | { readonly error: Pick<NodeJS.ErrnoException, 'message' | 'code' | 'errno'> };

let sql: Sql | undefined;

export default async function call({ folder, method, values }: SqliteCall): Promise<SqliteAnswer> {
  try {
    sql ??= await openSqlite(folder);
    const target = method in Reads.prototype ? new Reads(sql.query) : new Writes(sql);
    return { value: await Reflect.apply(target[method as keyof typeof target], target, values) };
  } catch (error) {
    const { message, code, errno } = error as NodeJS.ErrnoException;
    return { error: { message, code, errno } };
  }
}
