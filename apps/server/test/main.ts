// A server in a process of its own, for tests that kill it.
import { startServer } from '../src/index.ts';

console.log((await startServer(JSON.parse(process.argv[2]))).url);
