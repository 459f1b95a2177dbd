import { performTask } from '../ui/worker-task.ts';
import type { ClassicTask } from './solve.ts';

performTask<ClassicTask>(async (task, report) => {
  switch (task.kind) {
    case 'consecutive':
      return (await import('@squarena/offline/consecutive')).solveConsecutive({ ...task, onImprovement: report });
    case 'reciprocal':
      return (await import('@squarena/offline/reciprocal')).packReciprocals(task);
    case 'moser':
      return (await import('@squarena/offline/moser')).packIntoRectangle(task.sides);
  }
});
