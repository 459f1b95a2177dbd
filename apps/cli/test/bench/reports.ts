/** A JSON report without what depends on the clock. */
export function withoutTimings(json) {
  return JSON.parse(json, (key, value) => (key === 'seconds' || key === 'perSecond' ? undefined : value));
}
