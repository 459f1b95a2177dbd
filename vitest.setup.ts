import fc from 'fast-check';

// One seed, so that a run repeats. PROPERTY_SEED and PROPERTY_RUNS search further.
fc.configureGlobal({
  seed: Number(process.env.PROPERTY_SEED ?? 1132),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 300),
});
