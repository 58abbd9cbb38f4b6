<script setup lang="ts">
import { computed, shallowReactive, watchEffect } from "vue";
import { CIRCUITS } from "../common/choices.js";
import LivePlot from "../common/plots/LivePlot.vue";
import PlaygroundPage from "../common/PlaygroundPage.vue";
import StepCard from "../common/StepCard.vue";
import type { Surface } from "../common/plots/use-canvas.js";
import VerdictBadge from "../common/VerdictBadge.vue";
import { counted, percent } from "../common/wording.js";
import ChoiceGroup from "../controls/ChoiceGroup.vue";
import RangeSlider from "../controls/RangeSlider.vue";
import SeedInput from "../controls/SeedInput.vue";
import { readFragment } from "../link/fragment.js";
import { useLink } from "../link/use-link.js";
import ActivityCard from "../recall/cards/ActivityCard.vue";
import CueAndReadout from "../recall/cards/CueAndReadout.vue";
import { describeVerdict } from "../recall/describe-verdict.js";
import { SMALL_DIGITS } from "../recall/gallery/gallery.js";
import PatternStrip from "../recall/gallery/PatternStrip.vue";
import { recallFields, type RecallSettings } from "../recall/settings.js";
import StoreProblems from "../recall/cards/StoreProblems.vue";
import { useRecall } from "../recall/use-recall.js";
import { drawVoltages } from "./draw-voltages.js";
import { drawWeights } from "./draw-weights.js";
import { circuitFields, type CircuitSettings } from "./settings.js";

const { settings, link } = useLink<CircuitSettings>(circuitFields);
// A recall like any other, of small digits, in which only this page's settings change.
const defaults = readFragment<RecallSettings>(recallFields, "").settings;
const recallSettings = shallowReactive({ ...defaults, patterns: SMALL_DIGITS, ...settings });
watchEffect(() => Object.assign(recallSettings, settings));
const run = useRecall(recallSettings);
const { report, opening, frames, latest, failure } = run;

const size = computed(() =>
  report.value
    ? `Ten digits in ${counted(report.value.neurons, "neuron")}.`
    : "Learning the weights…",
);
const voltages = (surface: Surface) =>
  drawVoltages(surface, opening.value?.rows ?? [], frames.value);
const weights = (surface: Surface) => drawWeights(surface, opening.value?.weights ?? []);
const VOLTAGES = [
  { color: "own", label: "a neuron of the cued pattern" },
  { color: "rival", label: "another neuron" },
];
const SIGNS = [
  { color: "neuron-2", label: "excites" },
  { color: "neuron-1", label: "inhibits" },
];
</script>

<template>
  <PlaygroundPage
    title="Break it, then help it cope"
    lead="In the paper, spikes arrive at once and no neuron ever dies. Take that away, and then build a circuit that can bear it."
    :link
    :failure
  >
    <div class="sh-columns">
      <StepCard badge="1" title="Break it">
        <RangeSlider
          v-model="settings.delay"
          label="Delay the spikes"
          :range="circuitFields.delay"
          :shown="`${settings.delay.toFixed(2)} τ`"
        />
        <RangeSlider
          v-model="settings.dead"
          label="Kill neurons"
          :range="circuitFields.dead"
          :shown="percent(settings.dead)"
        />
        <RangeSlider
          v-model="settings.flip"
          label="Flip pixels"
          :range="circuitFields.flip"
          :shown="percent(settings.flip)"
        />
        <SeedInput v-model="settings.seed" />
      </StepCard>
      <StepCard badge="2" title="Choose a circuit" :hint="size">
        <ChoiceGroup v-model="settings.circuit" label="Circuit" :choices="CIRCUITS" />
        <PatternStrip v-model="settings.target" :gallery="SMALL_DIGITS" :faulty="[]" />
        <StoreProblems v-if="report" :report />
      </StepCard>
      <StepCard badge="3" title="See whether it recalls">
        <CueAndReadout :gallery="SMALL_DIGITS" :cue="opening?.damaged" :readout="latest?.picture" />
        <VerdictBadge v-bind="describeVerdict(latest, SMALL_DIGITS)" />
      </StepCard>
    </div>
    <div class="sh-columns inside">
      <ActivityCard :model-value="settings" :run />
      <StepCard title="Voltages and weights" hint="These are the neurons of the raster.">
        <LivePlot
          class="plot"
          title="Voltages, below their thresholds"
          :legend="VOLTAGES"
          :draw="voltages"
        />
        <LivePlot
          class="plot tall"
          title="Weights, from column to row"
          :legend="SIGNS"
          :draw="weights"
        />
      </StepCard>
    </div>
  </PlaygroundPage>
</template>

<style scoped>
.inside {
  --narrowest: 420px;
}
.inside .plot {
  flex: 1 0 170px;
}
.inside .tall {
  flex-basis: 250px;
}
</style>
