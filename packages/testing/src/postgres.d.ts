export const POSTGRES_FOLDER: string | undefined;
export const POSTGRES_MISSING: string;
export function freePort(): Promise<number>;
export function startPostgres(): Promise<{
  start(): Promise<unknown>;
  crash(): Promise<unknown>;
  createDatabase(): Promise<string>;
  close(): Promise<void>;
}>;
