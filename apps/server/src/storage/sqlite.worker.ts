// SQLite blocks its thread, so a server has one thread that reads and one that writes.
import { bindMethods, type Methods } from './methods.ts';
import { openSqlite } from './sqlite.ts';

export interface SqliteCall {
  readonly folder: string;
  readonly method: keyof Methods;
  readonly values: readonly unknown[];
}

/** An error that is thrown across threads loses its code, so errors are returned as answers. */
export type SqliteAnswer =
  { readonly value: unknown } | { readonly error: Pick<NodeJS.ErrnoException, 'message' | 'code' | 'errno'> };

let database: ReturnType<typeof bindMethods> | undefined;

export default async function call({ folder, method, values }: SqliteCall): Promise<SqliteAnswer> {
  try {
    database ??= bindMethods(await openSqlite(folder));
    return { value: await database(method, ...values) };
  } catch (error) {
    const { message, code, errno } = error as NodeJS.ErrnoException;
    return { error: { message, code, errno } };
  }
}
