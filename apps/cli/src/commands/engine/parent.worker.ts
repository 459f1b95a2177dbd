import { workerData } from 'node:worker_threads';

const LOOK_MS = 200;

const firstParent = process.ppid;

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

setInterval(() => {
  // A parent that is dead but not yet waited for still takes signals. Its children have a new parent, though.
  const isOrphan = firstParent === workerData && process.ppid !== firstParent;
  if (isOrphan || !isAlive(workerData)) process.kill(process.pid, 'SIGKILL');
}, LOOK_MS);
