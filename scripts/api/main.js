// Rewrites the reports of the public API. The release tests fail if they are out of date.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { API_FOLDER, makeReports } from "./make-reports.js";

const reports = await makeReports();
rmSync(API_FOLDER, { recursive: true, force: true });
mkdirSync(API_FOLDER);
for (const [name, text] of reports) writeFileSync(join(API_FOLDER, name), text);
console.log(`Wrote ${reports.size} reports to api/. See what changed with: git diff api`);
