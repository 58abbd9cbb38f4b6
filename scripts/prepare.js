// Makes the `spikehedron` command in dist/, for `npm start`, `npm link` and installs from a git URL.
// It installs only what the command needs, and does nothing if the sources are unchanged.
import { isBundleFresh } from "./bundle/stamp.js";
import { INSTALL, runPnpm } from "./run-pnpm.js";

const { npm_config_user_agent: agent = "", npm_lifecycle_event: event } = process.env;
// pnpm runs `prepare` after each install, and the one below would call this script again.
const afterPnpmInstall =
  event === "prepare" && (agent.startsWith("pnpm") || process.env.SPIKEHEDRON_IN_PNPM);

if (!afterPnpmInstall && !isBundleFresh()) {
  console.error("Building the spikehedron command. The first time, this downloads its tools.");
  runPnpm(
    `${INSTALL} --filter=spikehedron...`,
    "--filter=spikehedron... --parallel --reporter-hide-prefix --loglevel=error run generate",
  );
  await import("./bundle/main.js");
}
