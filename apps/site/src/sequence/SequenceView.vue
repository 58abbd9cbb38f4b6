<script setup lang="ts">
import { computed, shallowRef, watch } from "vue";
import type { Description } from "../common/description.js";
import { drawRaster } from "../common/plots/draw-raster.js";
import LivePlot from "../common/plots/LivePlot.vue";
import PlaygroundPage from "../common/PlaygroundPage.vue";
import StepCard from "../common/StepCard.vue";
import type { Surface } from "../common/plots/use-canvas.js";
import { useLive } from "../common/use-live.js";
import VerdictBadge from "../common/VerdictBadge.vue";
import { counted, percent } from "../common/wording.js";
import ChoiceGroup from "../controls/ChoiceGroup.vue";
import PlayBar from "../controls/PlayBar.vue";
import RangeSlider from "../controls/RangeSlider.vue";
import SeedInput from "../controls/SeedInput.vue";
import { useLink } from "../link/use-link.js";
import CueAndReadout from "../recall/cards/CueAndReadout.vue";
import { DIGITS } from "../recall/gallery/gallery.js";
import PatternStrip from "../recall/gallery/PatternStrip.vue";
import { sequenceFields, SPAN, type SequenceSettings } from "./settings.js";

const KEPT_VISITS = 12;
const ENDINGS = [
  { value: true, label: "Loop", hint: "The 0 follows the 9." },
  { value: false, label: "Rest", hint: "The network stays on the 9." },
];

const { settings, link } = useLink<SequenceSettings>(sequenceFields);
const { opening, frames, latest, failure, clock, restart } = useLive({
  settings,
  restartOn: (["loop", "delay", "first", "flip", "seed"] as const).map(
    (name) => () => settings[name],
  ),
  span: SPAN,
  start: ({ sequence }) => sequence.start({ ...settings }),
  advance: ({ sequence }, duration) => sequence.advance(duration),
});

const visited = shallowRef<readonly number[]>([]);
watch(latest, (frame) => {
  if (!frame) visited.value = [];
  else if (frame.match !== null && frame.match !== visited.value.at(-1)) {
    visited.value = [...visited.value, frame.match].slice(-KEPT_VISITS);
  }
});

const verdict = computed((): Description => {
  const frame = latest.value;
  if (!frame) return { tone: "muted", headline: "Waiting", detail: "for the first spikes" };
  if (frame.match !== null) {
    return { tone: "good", headline: `Frame ${frame.match}`, detail: "Every pixel is right." };
  }
  const detail = `${counted(frame.wrongBits, "pixel")} from frame ${frame.nearest}`;
  return { tone: "muted", headline: "On no stored frame", detail };
});
const hint = computed(() =>
  opening.value
    ? `Ten digits, in order, in ${counted(opening.value.neurons, "neuron")}. Pick one to start from.`
    : "Learning the weights…",
);

function raster(surface: Surface): void {
  const rows = Array.from({ length: opening.value?.rows ?? 0 }, () => ({ color: "own" }));
  drawRaster(surface, rows, frames.value, SPAN);
}
</script>

<template>
  <PlaygroundPage
    title="A memory that counts"
    lead="Each frame's spikes call up the next one, after a delay. Show the network one damaged frame, and it plays on by itself."
    :link
    :failure
  >
    <div class="sh-columns">
      <StepCard badge="1" title="Choose the cue" :hint>
        <PatternStrip v-model="settings.first" :gallery="DIGITS" :faulty="[]" />
        <RangeSlider
          v-model="settings.flip"
          label="Flip pixels"
          :range="sequenceFields.flip"
          :shown="percent(settings.flip)"
        />
        <SeedInput v-model="settings.seed" />
      </StepCard>
      <StepCard badge="2" title="Set the tempo">
        <RangeSlider
          v-model="settings.delay"
          label="Delay"
          :range="sequenceFields.delay"
          :shown="`${settings.delay.toFixed(1)} τ`"
        />
        <p class="sh-hint">
          A frame lasts until its own spikes arrive, so a longer delay plays more slowly.
        </p>
        <ChoiceGroup v-model="settings.loop" label="At the end" :choices="ENDINGS" />
      </StepCard>
      <StepCard badge="3" title="Watch it play">
        <CueAndReadout :gallery="DIGITS" :cue="opening?.cue" :readout="latest?.state" />
        <VerdictBadge v-bind="verdict" />
        <p class="sh-hint">Played so far: {{ visited.join(" ") }}</p>
      </StepCard>
    </div>
    <StepCard title="Inside the network">
      <PlayBar v-model:speed="settings.speed" :clock :time="latest?.time ?? 0" @restart="restart" />
      <LivePlot
        class="raster"
        :title="`Spikes of ${counted(opening?.rows ?? 0, 'ink neuron')}`"
        :draw="raster"
      />
    </StepCard>
  </PlaygroundPage>
</template>

<style scoped>
section .raster {
  min-height: 260px;
}
</style>
