<script setup lang="ts">
import { RotateCcw, RotateCw, Square } from "lucide-vue-next";
import { computed } from "vue";
import type { Description } from "../common/description.js";
import { drawRaster } from "../common/plots/draw-raster.js";
import LivePlot from "../common/plots/LivePlot.vue";
import PlaygroundPage from "../common/PlaygroundPage.vue";
import PlotLegend from "../common/plots/PlotLegend.vue";
import StepCard from "../common/StepCard.vue";
import type { Surface } from "../common/plots/use-canvas.js";
import { useLive } from "../common/use-live.js";
import VerdictBadge from "../common/VerdictBadge.vue";
import ActionButton from "../controls/ActionButton.vue";
import ChoiceGroup from "../controls/ChoiceGroup.vue";
import PlayBar from "../controls/PlayBar.vue";
import RangeSlider from "../controls/RangeSlider.vue";
import { useLink } from "../link/use-link.js";
import CompassDial from "./CompassDial.vue";
import { ringFields, SECTORS, SIZES, SPAN, WELLS, type RingSettings } from "./settings.js";

const BRISK_TURN = 15;
const sizes = SIZES.map((value) => ({ value, label: String(value) }));
const wells = WELLS.map((value) => ({
  value,
  label: value > 0 ? `${value} wells` : "None",
  hint: value > 0 ? "The heading drifts to the nearest." : "Every heading is held.",
}));
const ROWS = Array.from({ length: SECTORS }, (_, row) => ({
  color: "own",
  label: "NESW"[(4 * row) / SECTORS] ?? " ",
}));

const { settings, link } = useLink<RingSettings>(ringFields);
const { frames, latest, failure, clock, restart } = useLive({
  settings,
  restartOn: [() => settings.neurons, () => settings.wells, () => settings.start],
  span: SPAN,
  start: ({ ring }) => ring.start({ ...settings }),
  advance: ({ ring }, duration) => ring.advance(duration, settings.turn),
});

const verdict = computed((): Description => {
  if (!latest.value) return { tone: "muted", headline: "Waiting", detail: "for the first spikes" };
  const { heading, steered } = latest.value;
  const gap = Math.abs(((heading - steered + 540) % 360) - 180);
  const detail = `${gap.toFixed(1)}° from where you steered`;
  return { tone: "good", headline: `Heading ${Math.round(heading) % 360}°`, detail };
});
const legend = computed(() => [
  { color: "own", label: "the spikes, and the heading read from them" },
  { color: "rival", label: "where you steered" },
  ...(settings.wells > 0 ? [{ color: "good", label: "a well" }] : []),
]);
const raster = (surface: Surface) => drawRaster(surface, ROWS, frames.value, SPAN);
</script>

<template>
  <PlaygroundPage
    title="Steer a compass of spikes"
    lead="These neurons form a ring, and remember a heading. They are told only how fast to turn, and they add the turns up."
    :link
    :failure
  >
    <div class="sh-columns">
      <StepCard badge="1" title="Steer">
        <div class="sh-row">
          <ActionButton label="Turn left" :icon="RotateCcw" @click="settings.turn = -BRISK_TURN" />
          <ActionButton label="Hold" :icon="Square" @click="settings.turn = 0" />
          <ActionButton label="Turn right" :icon="RotateCw" @click="settings.turn = BRISK_TURN" />
        </div>
        <RangeSlider
          v-model="settings.turn"
          label="Turning speed"
          :range="ringFields.turn"
          :shown="`${settings.turn}° per τ`"
        />
        <CompassDial :frames :wells="settings.wells" />
        <PlotLegend :entries="legend" />
      </StepCard>
      <StepCard badge="2" title="Look inside, and change the ring">
        <VerdictBadge v-bind="verdict" />
        <PlayBar
          v-model:speed="settings.speed"
          :clock
          :time="latest?.time ?? 0"
          @restart="restart"
        />
        <LivePlot class="raster" title="Spikes, by each neuron's heading" :draw="raster" />
        <RangeSlider
          v-model="settings.start"
          label="Starting heading"
          :range="ringFields.start"
          :shown="`${settings.start}°`"
        />
        <div class="sh-columns choices">
          <ChoiceGroup v-model="settings.neurons" label="Neurons" :choices="sizes" />
          <ChoiceGroup v-model="settings.wells" label="Wells" :choices="wells" />
        </div>
      </StepCard>
    </div>
  </PlaygroundPage>
</template>

<style scoped>
section .raster {
  flex: 1 0 240px;
}
.choices {
  --narrowest: 240px;
}
</style>
