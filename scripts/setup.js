// Installs the whole workspace and builds every package. It needs only Node.
import { INSTALL, runPnpm } from "./run-pnpm.js";

runPnpm(INSTALL, "--silent run build");
