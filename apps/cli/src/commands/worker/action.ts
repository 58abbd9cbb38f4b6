import { runWorker } from "@spikehedron/experiments/node";
import { isShapePath } from "@spikehedron/geometry/internal";
import type { WorkerFlags } from "./flags.js";
import { shapeOfFlag } from "../../files/load-shape.js";
import { REDIS_VARIABLE, withRedisUrl } from "../../flags/redis.js";
import { untilInterrupted } from "../../terminal/until-interrupted.js";
import { note, warn } from "../../terminal/print.js";
import { UsageError } from "../../usage-error.js";

export async function action({ shape = [], ...flags }: WorkerFlags): Promise<void> {
  for (const each of shape) await shapeOfFlag(each);
  let trials = 0;
  await withRedisUrl(flags.redis, (redis) => {
    if (redis === undefined)
      throw new UsageError(`Name the server with --redis or ${REDIS_VARIABLE}.`);
    return untilInterrupted((signal) =>
      runWorker({
        ...{ ...flags, redis, shapes: shape.filter(isShapePath), signal },
        onReady: () => note("Waiting for trials. Ctrl+C stops this worker, and loses no result."),
        onTrial: () => trials++,
        onWarning: warn,
      }),
    );
  });
  note(`No job for ${flags.idle} s. Trials run: ${trials}.`);
}
