import fc from 'fast-check';

// SEED=7 npm test explores other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 2008), numRuns: 60 });
