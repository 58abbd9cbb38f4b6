import fc from "fast-check";

// Property-based tests draw the same cases on every run.
fc.configureGlobal({ seed: 2024, numRuns: 50 });
