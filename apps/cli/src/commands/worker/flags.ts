import { Command } from "commander";
import { examples } from "../../flags/help/examples.js";
import * as parse from "../../flags/parsers.js";
import { REDIS_VARIABLE } from "../../flags/redis.js";

export interface WorkerFlags {
  readonly redis?: string;
  readonly workers?: number;
  readonly shape?: readonly string[];
  readonly idle?: number;
}

export function workerCommand(): Command {
  return new Command("worker")
    .summary("run trials for the sweeps on a Redis server")
    .description(
      "Run the trials of every sweep that is started with the same --redis. Workers may come, go " +
        "or be killed at any time.",
    )
    .option("--redis <url>", `the server, as in redis://HOST:6379 (default: $${REDIS_VARIABLE})`)
    .option("--workers <n>", "the number of threads (default: one per core)", parse.workers)
    .option("--shape <paths>", "the shape modules that sweeps may use", parse.listOf(String))
    .option(
      "--idle <seconds>",
      "exit after this long with no job (default: never)",
      parse.number({ above: 0, max: 1e6 }),
    )
    .addHelpText("after", examples("worker --redis redis://HOST:6379 --idle 60"));
}
