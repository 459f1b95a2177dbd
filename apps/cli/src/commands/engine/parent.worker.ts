import { workerData } from 'node:worker_threads';

const LOOK_MS = 200;

const { pid: watched, isParent } = workerData as { pid: number; isParent: boolean };

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

setInterval(() => {
  // A parent that is dead but not yet waited for still takes signals. Its children have a new parent, though.
  const isOrphan = isParent && process.ppid !== watched;
  if (isOrphan || !isAlive(watched)) process.kill(process.pid, 'SIGKILL');
}, LOOK_MS);
