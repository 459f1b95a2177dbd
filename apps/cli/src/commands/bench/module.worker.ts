// Runs a user's module. The thread is ended if it hangs.
import { pathToFileURL } from 'node:url';
import { type LegResult, runOnline } from '@squarena/bench';
import type { ContainerKind } from '@squarena/online';
import { type LegJob, runLegJob } from '../../jobs/job.ts';

// What a module logs must not end up in the report.
process.stdout.write = process.stderr.write.bind(process.stderr);

const KINDS: readonly ContainerKind[] = ['square', 'oblong', 'dynamic'];

export async function inspect(path: string): Promise<ContainerKind[]> {
  const { default: create, containers = KINDS } = await import(pathToFileURL(path).href);
  if (typeof create !== 'function')
    throw new Error('its default export must be a function from a container to { place(side) }');
  if (!Array.isArray(containers) || !containers.every((kind) => KINDS.includes(kind))) {
    throw new Error(`its export "containers" must list some of ${KINDS.join(', ')}`);
  }
  return containers;
}

export default async function run({ path, job }: { path: string; job: LegJob }): Promise<LegResult> {
  const { default: create } = await import(pathToFileURL(path).href);
  // The module gets a copy, so that it cannot change the container that the referee judges by.
  return runLegJob(job, (benchmarkRun) => runOnline((container) => create(structuredClone(container)), benchmarkRun));
}
