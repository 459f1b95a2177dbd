// Test files share a process and its modules, so a hook at the top of a module would serve only the first file.
const steps = [];

/** Runs `step` when the current test file ends. Later steps run first. */
export const afterFile = (step) => void steps.push(step);

/** `vitest.setup.ts` calls this. */
export async function cleanUpFile() {
  while (steps.length > 0) await steps.pop()();
}
