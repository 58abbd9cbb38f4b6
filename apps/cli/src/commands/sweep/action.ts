import { runSweep, runWorker, type SweepProgress } from "@spikehedron/experiments/node";
import { isShapePath } from "@spikehedron/geometry/internal";
import type { SweepFlags } from "./flags.js";
import { shapeOrAuto } from "../../files/load-shape.js";
import { REDIS_VARIABLE, withRedisUrl } from "../../flags/redis.js";
import { logProgress } from "./log-progress.js";
import { readConfig } from "./read-config.js";
import { reportSweep } from "../../reports/report-sweep.js";
import { untilInterrupted } from "../../terminal/until-interrupted.js";
import { note, warn } from "../../terminal/print.js";
import { withProgress } from "../../terminal/with-progress.js";

export function action(flags: SweepFlags): Promise<void> {
  return withRedisUrl(flags.redis, (redis) => {
    if (redis !== undefined && flags.redis === undefined) {
      note(`Using the Redis server of ${REDIS_VARIABLE}. With --no-redis, the sweep runs here.`);
    }
    return sweep({ ...flags, redis });
  });
}

async function sweep(flags: SweepFlags & { readonly redis?: string }): Promise<void> {
  const { output: folder, config, workers, shard, redis, json, method: engine, ...given } = flags;
  for (const shape of [given.shape ?? []].flat()) await shapeOrAuto(shape);
  const grid = {
    ...(config === undefined ? {} : await readConfig(config)),
    ...given,
    ...(engine && { engine }),
  };
  const log = logProgress();
  let last: SweepProgress | undefined;
  // The sweep and its own worker would both warn of the same server.
  let lastWarning: string | undefined;
  function onWarning(message: string): void {
    if (message !== lastWarning) warn(message);
    lastWarning = message;
  }

  const result = await untilInterrupted(async (signal) => {
    // The sweep and its own worker each stop when the other does.
    const ending = new AbortController();
    signal.addEventListener("abort", () => ending.abort());
    let ownWorker: Promise<void> | undefined;
    /** With Redis, --workers makes this process one of its workers too. */
    function begin({ done, total }: SweepProgress): void {
      if (done > 0) note(`${done} of ${total} trials are in ${folder} already.`);
      if (redis === undefined || workers === undefined || done === total) return;
      const shapes = [grid.shape ?? []].flat().filter(isShapePath);
      ownWorker = runWorker({ redis, workers, shapes, signal: ending.signal, onWarning }).catch(
        (error: unknown) => ending.abort(error),
      );
    }
    try {
      return await withProgress("trials", (draw) =>
        runSweep(grid, {
          ...{ folder, workers, shard, redis, signal: ending.signal, onWarning },
          onProgress(progress) {
            if (!last) begin(progress);
            last = progress;
            draw(progress);
            log(progress);
          },
        }),
      );
    } catch (error) {
      if (signal.aborted && last) {
        note(`Stopped with ${last.done} of ${last.total} trials saved. The same command resumes.`);
      }
      throw error;
    } finally {
      ending.abort();
      await ownWorker;
    }
  });
  reportSweep(result, json);
}
