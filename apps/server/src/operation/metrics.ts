import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

export interface Metrics {
  readonly registry: Registry;
  countRequest(name: string, code: string, seconds: number): void;
}

/** Each of `gauges` is a help text and a function, which is called when the metrics are requested. */
export function createMetrics(gauges: Record<string, readonly [string, () => number | Promise<number>]>): Metrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  for (const [name, [help, read]] of Object.entries(gauges)) {
    new Gauge({
      name: `squarena_${name}`,
      help,
      registers,
      // A gauge that fails reads NaN, so that the other metrics still work while the database is down.
      async collect() {
        this.set(await Promise.resolve(read()).catch(() => Number.NaN));
      },
    });
  }
  const requests = new Counter({
    name: 'squarena_requests_total',
    help: 'Requests by name and result.',
    labelNames: ['request', 'code'],
    registers,
  });
  const durations = new Histogram({
    name: 'squarena_request_seconds',
    help: 'Time from a request to its answer.',
    labelNames: ['request'],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5],
    registers,
  });
  return {
    registry,
    countRequest(request, code, seconds) {
      requests.inc({ request, code });
      durations.observe({ request }, seconds);
    },
  };
}
