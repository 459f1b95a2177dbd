import { type Inputs, useEffect, useState } from 'preact/hooks';
import { defer, type ObservableInput } from 'rxjs';

/** While it is loading, it has neither a value nor an error. */
export interface Latest<Value> {
  readonly value?: Value;
  readonly error?: Error;
}

/** The latest value of a stream or a promise, made anew when `inputs` change. */
export function useLatest<Value>(create: () => ObservableInput<Value>, inputs: Inputs): Latest<Value> {
  const [latest, setLatest] = useState<Latest<Value>>({});
  useEffect(() => {
    setLatest({});
    const subscription = defer(create).subscribe({
      next: (value) => setLatest({ value }),
      error: (error: Error) => setLatest(({ value }) => ({ value, error })),
    });
    return () => subscription.unsubscribe();
  }, inputs);
  return latest;
}
