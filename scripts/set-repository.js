// Writes the repository's address into each published manifest, as provenance requires.
// The release workflow runs it with GitHub's own variables, and commits nothing.
import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { publishedPackages, ROOT } from "./repository.js";

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;
if (!server || !name) {
  console.error("Set GITHUB_SERVER_URL and GITHUB_REPOSITORY, as GitHub Actions does.");
  process.exit(1);
}

const url = `${server}/${name}`;
for (const { folder, manifest } of publishedPackages()) {
  const links = {
    repository: { type: "git", url: `git+${url}.git`, directory: relative(ROOT, folder) },
    homepage: `${url}#readme`,
    bugs: `${url}/issues`,
  };
  const text = JSON.stringify({ ...manifest, ...links }, null, 2);
  writeFileSync(join(folder, "package.json"), `${text}\n`);
}
