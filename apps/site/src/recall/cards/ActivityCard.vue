<script setup lang="ts">
import { computed } from "vue";
import PlayBar from "../../controls/PlayBar.vue";
import { drawRaster } from "../../common/plots/draw-raster.js";
import LivePlot from "../../common/plots/LivePlot.vue";
import StepCard from "../../common/StepCard.vue";
import type { Surface } from "../../common/plots/use-canvas.js";
import { counted } from "../../common/wording.js";
import { drawOverlaps } from "../draw-overlaps.js";
import type { RecallSettings } from "../settings.js";
import type { RecallRun } from "../use-recall.js";

const props = defineProps<{ run: RecallRun }>();
const settings = defineModel<Pick<RecallSettings, "speed" | "repeat">>({ required: true });
const { opening, frames, latest, clock } = props.run;

const rows = computed(() =>
  (opening.value?.rows ?? []).map(({ isOwn }, row) => ({
    color: isOwn ? "own" : "rival",
    isDead: latest.value?.deadRows.includes(row),
  })),
);
const hint = computed(
  () => latest.value && `${counted(latest.value.spikeCount, "spike")} (${latest.value.engine})`,
);
const raster = (surface: Surface) => drawRaster(surface, rows.value, frames.value);
const overlaps = (surface: Surface) =>
  drawOverlaps(surface, frames.value, opening.value?.target ?? 0);
const LEGEND = [
  { color: "own", label: "cued pattern" },
  { color: "rival", label: "other patterns" },
];
</script>

<template>
  <StepCard title="Inside the network" :hint>
    <PlayBar
      v-model:speed="settings.speed"
      v-model:repeat="settings.repeat"
      :clock
      :time="latest?.time ?? 0"
      @restart="run.restart"
    />
    <LivePlot
      class="raster"
      :title="`Spikes of ${counted(rows.length, 'neuron')}`"
      :legend="LEGEND"
      :draw="raster"
    />
    <LivePlot
      class="overlaps"
      title="Overlap with each pattern"
      :legend="LEGEND"
      :draw="overlaps"
    />
  </StepCard>
</template>

<style scoped>
.raster {
  flex: 1 0 200px;
}
.overlaps {
  flex: 1 0 160px;
}
</style>
