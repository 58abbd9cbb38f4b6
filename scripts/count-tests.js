// Prints the closing line of a CI run. Each argument is a step: NAME=EXIT_CODE, with vitest's
// report in NAME.json if it ran tests. A skipped test fails the run.
import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";

let [passed, failed, skipped] = [0, 0, 0];
for (const step of process.argv.slice(2)) {
  const [, name, code] = /^(.*)=(\d+)$/.exec(step);
  const report = existsSync(`${name}.json`) ? JSON.parse(readFileSync(`${name}.json`, "utf8")) : {};
  passed += report.numPassedTests ?? 0;
  skipped += (report.numPendingTests ?? 0) + (report.numTodoTests ?? 0);
  if (code !== "0") {
    console.log(`The step "${basename(name)}" failed.`);
    // Lint, a file that does not load or a stray error fails with no failed test to show for it.
    failed += report.numFailedTests || 1;
  }
}

console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`);
process.exitCode = failed + skipped > 0 || passed === 0 ? 1 : 0;
