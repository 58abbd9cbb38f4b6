import { computed, shallowReactive, type Ref } from "vue";
import { useWorker } from "../worker/use-worker.js";
import type { Conditions, Experiment, Measurement } from "./measure-load.js";
import { LOADS, type CapacitySettings } from "./settings.js";

/** The most measurements to keep, for a return to earlier settings. */
const KEPT = 1000;

/** One network's measurement at each of the loads, as far as they are done. */
export type Curve = readonly (Measurement | undefined)[];

/** The curves of the two networks, and last that of the Hopfield network. They fill in from the chosen load outward. */
export function useCurves(settings: CapacitySettings): {
  curves: Readonly<Ref<Curve[]>>;
  failure: Ref<string>;
} {
  const measured = shallowReactive(new Map<string, Measurement>());
  const experiments = computed((): (Experiment | Conditions)[][] => {
    const { ruleA, shapeA, ruleB, shapeB, neurons, flip, seed } = settings;
    return [{ rule: ruleA, shape: shapeA }, { rule: ruleB, shape: shapeB }, {}].map((network) =>
      LOADS.map((load) => ({ ...network, neurons, load, flip, seed })),
    );
  });
  const find = (experiment: Conditions): Measurement | undefined =>
    measured.get(JSON.stringify(experiment));
  const curves = computed(() => experiments.value.map((curve) => curve.map(find)));

  const { failure } = useWorker(async ({ measureLoad, measureHopfield }) => {
    const distance = ({ load }: Conditions): number => Math.abs(load - settings.load);
    const waiting = experiments.value.flat().filter((experiment) => !find(experiment));
    const next = waiting.sort((a, b) => distance(a) - distance(b)).at(0);
    if (!next || failure.value) return;
    measured.set(
      JSON.stringify(next),
      await ("rule" in next ? measureLoad(next) : measureHopfield(next)),
    );
    for (const oldest of [...measured.keys()].slice(0, -KEPT)) measured.delete(oldest);
  });
  return { curves, failure };
}
