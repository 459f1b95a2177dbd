import { describeStoreContract } from '@squarena/host/testing';
import { describeWithPostgres, scratchFolder } from '@squarena/testing';
import { onTestFinished } from 'vitest';
import { WORKER_FOLDER } from '../../test/serve.ts';
import { openDatabase } from './database.ts';
import { createStore } from './store.ts';

async function openStore(place) {
  const database = await openDatabase(place);
  onTestFinished(() => database('close'));
  return createStore(database);
}

describeStoreContract('SQLite', async () => {
  const place = { folder: scratchFolder(), workerFolder: WORKER_FOLDER };
  return [await openStore(place), await openStore(place)];
});

describeWithPostgres('with a database server,', (postgres) => {
  describeStoreContract('PostgreSQL', async () => {
    const url = await postgres.createDatabase();
    return Promise.all([openStore({ url }), openStore({ url })]);
  });
});
