import fc from "fast-check";

// Property tests are seeded and short. To fuzz: FUZZ_RUNS=100000 FUZZ_SEED=7 npx vitest run --testTimeout 0
fc.configureGlobal({ seed: Number(process.env.FUZZ_SEED ?? 1234), numRuns: Number(process.env.FUZZ_RUNS ?? 200) });
