import { type Inputs, useEffect, useMemo, useState } from 'preact/hooks';
import { defer, type ObservableInput } from 'rxjs';

/** While it is loading, it has neither a value nor an error. */
export interface Latest<Value> {
  readonly value?: Value;
  readonly error?: Error;
}

/** The latest value of a stream or a promise, made anew when `inputs` change. It never gives one for earlier inputs. */
export function useLatest<Value>(create: () => ObservableInput<Value>, inputs: Inputs): Latest<Value> {
  const held = useMemo((): { latest: Latest<Value> } => ({ latest: {} }), inputs);
  const [, redraw] = useState<Latest<Value>>();
  useEffect(() => {
    const show = (latest: Latest<Value>): void => {
      held.latest = latest;
      redraw(latest);
    };
    const subscription = defer(create).subscribe({
      next: (value) => show({ value }),
      error: (error: Error) => show({ value: held.latest.value, error }),
    });
    return () => subscription.unsubscribe();
  }, [held]);
  return held.latest;
}
