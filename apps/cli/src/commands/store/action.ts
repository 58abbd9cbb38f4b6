import { cube } from "@spikehedron/geometry";
import { store } from "@spikehedron/memory";
import type { StoreFlags } from "./flags.js";
import { circuitOptions } from "../../flags/circuit.js";
import { isInOrder } from "../../flags/order.js";
import { explaining } from "../../reports/explain-problems.js";
import { checkFileSize } from "../../files/check-file-size.js";
import { checkPaths } from "../../files/check-paths.js";
import { loadPatterns } from "../../files/load-patterns.js";
import { loadRule } from "../../files/load-rule.js";
import { shapeOrAuto } from "../../files/load-shape.js";
import { saveMemory } from "../../files/outputs/save-memory.js";
import { showStep } from "../../terminal/with-progress.js";
import { storeInOrder } from "./store-in-order.js";

export async function action(paths: readonly string[], flags: StoreFlags): Promise<void> {
  checkPaths(paths, flags);
  if (isInOrder(flags)) return storeInOrder(paths, flags);
  const [shape, rule] = [await shapeOrAuto(flags.shape), await loadRule(flags)];
  const { patterns, labels, keyLength, convention, pairs } = await loadPatterns(
    paths,
    shape,
    flags,
  );
  const { reset, rate, seed, continuous } = flags;
  if (shape !== "auto" && !continuous) checkFileSize(shape ?? cube(), patterns);
  const storing = store(patterns, {
    ...{ shape, rule, continuous, keyLength, reset, rate, seed, labels },
    onProgress: showStep,
    ...circuitOptions(flags),
  });
  await saveMemory({ memory: await explaining(storing, labels), convention, pairs }, flags);
}
