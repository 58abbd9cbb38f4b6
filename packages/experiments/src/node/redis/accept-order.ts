import { InputError } from "@spikehedron/linalg";
import { planTrials, trialIndex, type Job } from "../../sweep/plan.js";
import { parseManifest } from "../folder/manifest.js";
import { release } from "../release.js";
import type { ShapeModules } from "../shape-modules.js";
import type { Order } from "./protocol.js";

/** The job of an order, if this worker would give the very trials that the sweep's own code would. */
export function acceptOrder({ network, trials, ...order }: Order, modules: ShapeModules): Job {
  const { settings, modules: hashes, versions } = parseManifest(order.manifest, "The job");
  if (versions.spikehedron !== release()) {
    throw new InputError(
      `It runs spikehedron ${release()}, and the sweep ${versions.spikehedron}. Install the same.`,
    );
  }
  const planned = planTrials(settings, network);
  if (!trials.every((at) => at < planned.length && trialIndex(settings, planned[at]) >= 0)) {
    throw new InputError("The job names trials that its sweep does not have.");
  }
  const { shape } = network;
  const wanted = Object.hasOwn(hashes, shape) ? hashes[shape] : undefined;
  const own = modules.get(shape)?.sha256;
  if (own === wanted) return { settings, network, trials };
  throw new InputError(
    own === undefined
      ? `It was not given the shape ${shape}. Start every worker with --shape and that file's path.`
      : `Its ${shape} is not the sweep's. Give every worker the same file.`,
  );
}
