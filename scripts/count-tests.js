// Prints the closing line of a CI run. Each argument is a step: NAME=EXIT_CODE, with a JUnit report
// in NAME.xml if it ran tests, as vitest and pytest write it. A skipped test fails the run.
import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";

/** How each test of a report ended. What tests print is escaped there, so it cannot pass for a tag. */
function outcomesIn(path) {
  const tests = existsSync(path) ? readFileSync(path, "utf8").split("<testcase ").slice(1) : [];
  return tests.map((test) => {
    if (/<(failure|error)\b/.test(test)) return "failed";
    return test.includes("<skipped") ? "skipped" : "passed";
  });
}

const counts = { passed: 0, failed: 0, skipped: 0 };
for (const step of process.argv.slice(2)) {
  const [, name, code] = /^(.*)=(\d+)$/.exec(step);
  const outcomes = outcomesIn(`${name}.xml`);
  for (const outcome of outcomes) counts[outcome]++;
  if (code !== "0") {
    console.log(`The step "${basename(name)}" failed.`);
    // Lint, or a stray error, fails with no failed test to show for it.
    if (!outcomes.includes("failed")) counts.failed++;
  }
}

const { passed, failed, skipped } = counts;
console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`);
process.exitCode = failed + skipped > 0 || passed === 0 ? 1 : 0;
