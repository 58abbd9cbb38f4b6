import { spawnSync } from "node:child_process";
import { readManifest, ROOT } from "./repository.js";

/** npm hands these to its scripts. They describe its own install, and would misdirect pnpm's. */
const OUTER_SETTINGS = /^npm_config_(global|location|prefix|omit|include|force|dry_run|.*lock.*)$/i;

/** The arguments that install exactly what the lockfile says, whatever NODE_ENV is, with no prompt. */
export const INSTALL =
  "install --frozen-lockfile --prod=false --config.confirm-modules-purge=false --reporter=append-only --loglevel=error";

/** Runs commands of the pinned pnpm, which need not be installed. Exits if one fails. */
export function runPnpm(...commands) {
  const { packageManager } = readManifest(ROOT);
  const script = commands.map((command) => `pnpm ${command}`).join(" && ");
  const inherited = Object.entries(process.env).filter(([name]) => !OUTER_SETTINGS.test(name));
  const { status } = spawnSync(
    `npx --yes --prefer-offline --package ${packageManager} --call "${script}"`,
    {
      cwd: ROOT,
      shell: true,
      // Stdout is kept for the results of the command that follows.
      stdio: ["ignore", process.stderr, process.stderr],
      env: {
        ...Object.fromEntries(inherited),
        SPIKEHEDRON_IN_PNPM: "1",
        TURBO_TELEMETRY_DISABLED: "1",
        TURBO_NO_UPDATE_NOTIFIER: "1",
        npm_config_update_notifier: "false",
      },
    },
  );
  if (status !== 0) process.exit(status ?? 1);
}
