import { describeStoreContract } from '@squarena/host/testing';
import { closedAfterTest, scratchFolder } from '@squarena/testing';
import { openDatabase } from './database.ts';
import { SqliteStore } from './sqlite-store.ts';

describeStoreContract('SQLite', () => {
  const folder = scratchFolder();
  return [0, 1].map(() => closedAfterTest(new SqliteStore(openDatabase(folder))));
});
