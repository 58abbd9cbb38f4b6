import { join } from "node:path";
import { entryPoints, REPOSITORY } from "./entry-points.js";
import { writeApi } from "./write-api.js";

await writeApi({
  entries: entryPoints(),
  tsconfig: join(REPOSITORY, "apps/site/tsconfig.api.json"),
  out: join(REPOSITORY, "docs/api"),
});
