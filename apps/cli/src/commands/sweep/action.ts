import { runSweep, runWorker, type SweepProgress } from "@spikehedron/experiments/node";
import { isShapePath } from "@spikehedron/geometry/node";
import type { SweepFlags } from "./flags.js";
import { shapeOfFlag } from "../../files/load-shape.js";
import { logProgress } from "./log-progress.js";
import { readConfig } from "./read-config.js";
import { reportSweep } from "../../reports/report-sweep.js";
import { untilInterrupted } from "../../terminal/until-interrupted.js";
import { note, warn } from "../../terminal/print.js";
import { withProgress } from "../../terminal/with-progress.js";

export async function action(flags: SweepFlags): Promise<void> {
  const { output: folder, config, workers, shard, redis, json, ...given } = flags;
  for (const shape of [given.shape ?? []].flat()) await shapeOfFlag(shape);
  const grid = { ...(config === undefined ? {} : readConfig(config)), ...given };
  const log = logProgress();
  let last: SweepProgress | undefined;

  const result = await untilInterrupted(async (signal) => {
    const ending = new AbortController();
    let helper: Promise<void> | undefined;
    /** With Redis, --workers makes this process one of its workers too. */
    function begin({ done, total }: SweepProgress): void {
      if (done > 0) note(`${done} of ${total} trials are in ${folder} already.`);
      if (redis === undefined || workers === undefined || done === total) return;
      const shapes = [grid.shape ?? []].flat().filter(isShapePath);
      helper = runWorker({ redis, workers, shapes, signal: ending.signal }).catch(
        (error: Error) => {
          if (!ending.signal.aborted) warn(error.message);
        },
      );
    }
    try {
      return await withProgress("trials", (draw) =>
        runSweep(grid, {
          ...{ folder, workers, shard, redis, signal, onWarning: warn },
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
      await helper;
    }
  });
  reportSweep(result, json);
}
