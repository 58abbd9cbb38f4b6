import type { Figure } from "./figure.js";

/** Every figure by its name. Each loads on demand, since drawing needs a large library. */
export const FIGURES: ReadonlyMap<string, () => Promise<Figure>> = new Map<
  string,
  () => Promise<Figure>
>([
  ["1", async () => (await import("./geometry/figure-1.js")).figure1],
  ["2", async () => (await import("./geometry/figure-2.js")).figure2],
  ["3", async () => (await import("./small/figure-3.js")).figure3],
  ["s1", async () => (await import("./small/figure-s1.js")).figureS1],
  ["4", async () => (await import("./large/figure-4.js")).figure4],
  ["shapes", async () => (await import("./shapes/figure-shapes.js")).figureShapes],
  ["robustness", async () => (await import("./robustness.js")).robustness],
  ["circuits", async () => (await import("./circuits/figure-circuits.js")).figureCircuits],
  ["online", async () => (await import("./online/figure-online.js")).figureOnline],
]);
