<script setup lang="ts">
import { computed } from "vue";
import ChoiceGroup from "../controls/ChoiceGroup.vue";
import RangeSlider from "../controls/RangeSlider.vue";
import SeedInput from "../controls/SeedInput.vue";
import { useLink } from "../link/use-link.js";
import { RULES, SHAPES, type Choice } from "../common/choices.js";
import PlotLegend from "../common/plots/PlotLegend.vue";
import PlaygroundPage from "../common/PlaygroundPage.vue";
import StepCard from "../common/StepCard.vue";
import { counted, percent } from "../common/wording.js";
import CapacityChart from "./CapacityChart.vue";
import NetworkCard from "./NetworkCard.vue";
import { capacityFields, LOADS, patternCount, SIZES, type CapacitySettings } from "./settings.js";
import { useCurves } from "./use-curves.js";

const { settings, link } = useLink<CapacitySettings>(capacityFields);
const { curves, failure } = useCurves(settings);
const COLORS = ["own", "rival", "muted"];
const labelOf = (choices: readonly Choice<string>[], chosen: string) =>
  choices.find(({ value }) => value === chosen)?.label;
const legend = computed(() =>
  [
    `${labelOf(SHAPES, settings.shapeA)}, ${labelOf(RULES, settings.ruleA)} rule (A)`,
    `${labelOf(SHAPES, settings.shapeB)}, ${labelOf(RULES, settings.ruleB)} rule (B)`,
    "Hopfield network, with no spikes",
  ].map((label, i) => ({ label, color: COLORS[i] })),
);
const sizes = SIZES.map((value) => ({ value, label: String(value) }));
const current = computed(() => curves.value.map((curve) => curve[LOADS.indexOf(settings.load)]));
const hint = computed(() => {
  const points = curves.value.flat();
  const done = points.filter(Boolean).length;
  return done < points.length
    ? `Simulating network ${done + 1} of ${points.length}…`
    : "With every pixel right. Bands are 95% intervals, and hollow points could not be stored.";
});
</script>

<template>
  <PlaygroundPage
    title="How much fits?"
    lead="Store more and more random patterns in the same neurons, and see where each kind of network gives up."
    :link
    :failure
  >
    <div class="stage">
      <StepCard title="Raise the load">
        <RangeSlider
          v-model="settings.load"
          label="Load"
          :range="capacityFields.load"
          :shown="`${settings.load}: ${counted(patternCount(settings), 'pattern')}`"
        />
        <RangeSlider
          v-model="settings.flip"
          label="Flip pixels"
          :range="capacityFields.flip"
          :shown="percent(settings.flip)"
        />
        <ChoiceGroup v-model="settings.neurons" label="Neurons" :choices="sizes" />
        <SeedInput v-model="settings.seed" />
      </StepCard>
      <StepCard class="chart" title="Cues recalled" :hint>
        <PlotLegend :entries="legend" />
        <CapacityChart v-model="settings.load" :curves :colors="COLORS" />
      </StepCard>
    </div>
    <div class="networks">
      <NetworkCard
        v-model:rule="settings.ruleA"
        v-model:shape="settings.shapeA"
        letter="A"
        :color="COLORS[0]"
        :measurement="current[0]"
      />
      <NetworkCard
        v-model:rule="settings.ruleB"
        v-model:shape="settings.shapeB"
        letter="B"
        :color="COLORS[1]"
        :measurement="current[1]"
      />
    </div>
  </PlaygroundPage>
</template>

<style scoped>
.stage,
.networks {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 14px;
}
.stage {
  grid-template-columns: 290px 1fr;
}
@media (max-width: 760px) {
  .stage,
  .networks {
    grid-template-columns: minmax(0, 1fr);
  }
  .chart {
    order: -1;
  }
}
</style>
