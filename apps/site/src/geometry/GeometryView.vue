<script setup lang="ts">
import { computed } from "vue";
import PlayBar from "../controls/PlayBar.vue";
import RangeSlider from "../controls/RangeSlider.vue";
import { useLink } from "../link/use-link.js";
import { drawRaster } from "../common/plots/draw-raster.js";
import LivePlot from "../common/plots/LivePlot.vue";
import PlaygroundPage from "../common/PlaygroundPage.vue";
import StepCard from "../common/StepCard.vue";
import type { Surface } from "../common/plots/use-canvas.js";
import VerdictBadge from "../common/VerdictBadge.vue";
import ConeView from "./ConeView.vue";
import { describeFiring, firingNeurons, RUNAWAY, takeTurns } from "./scene/describe-firing.js";
import LatentPlane from "./LatentPlane.vue";
import { outlineOf, vertexOf } from "./outline.js";
import PlaneKey from "./PlaneKey.vue";
import type { PresetName } from "./scene/presets.js";
import ScenePicker from "./ScenePicker.vue";
import { flattenFaces, geometryFields, rounded, untouched } from "./settings.js";
import type { GeometrySettings } from "./settings.js";
import { useScene } from "./scene/use-scene.js";

const { settings, link } = useLink<GeometrySettings>(geometryFields);
const { scene, frames, hasRunAway, failure, clock, restart } = useScene(settings);
const outline = computed(() => outlineOf(scene.value.faces));
const firing = computed(() => (hasRunAway.value ? [] : firingNeurons(frames.value)));
const rest = computed(() => {
  const pair = firing.value.map((neuron) => scene.value.faces[neuron]);
  return pair.length > 0 && takeTurns(frames.value) ? vertexOf(outline.value, pair) : undefined;
});
const verdict = computed(() =>
  hasRunAway.value ? RUNAWAY : describeFiring(firing.value, rest.value !== undefined),
);

function pick(name: PresetName): void {
  Object.assign(settings, untouched(name));
  restart();
}

function raster(surface: Surface): void {
  const rows = scene.value.faces.map((_, i) => ({ color: `neuron-${i + 1}`, label: `${i + 1}` }));
  drawRaster(surface, rows, frames.value);
}
</script>

<template>
  <PlaygroundPage
    title="A memory is a corner"
    lead="Each neuron is a wall, and each spike a kick. The state bounces along the walls until a corner holds it."
    :link
    :failure
  >
    <ScenePicker :current="settings.scene" @pick="pick" />
    <div class="stage">
      <StepCard
        badge="2"
        title="Drag anything"
        hint="The moving dot is the state of the whole network."
      >
        <LatentPlane
          :scene
          :outline
          :frames
          :rest
          @face="(i, face) => (settings.faces = flattenFaces(scene.faces.with(i, face)))"
          @start="settings.start = rounded($event)"
        />
        <PlaneKey />
      </StepCard>
      <StepCard badge="3" title="See who fires">
        <PlayBar
          v-model:speed="settings.speed"
          v-model:repeat="settings.repeat"
          :clock
          :time="frames.at(-1)?.time ?? 0"
          @restart="restart"
        />
        <VerdictBadge v-bind="verdict" />
        <div class="sliders">
          <div>
            <RangeSlider
              v-model="settings.reset"
              label="Reset γ"
              :range="geometryFields.reset"
              :shown="settings.reset.toFixed(2)"
            />
            <p class="sh-hint">A busy neuron's wall gives way to the others.</p>
          </div>
          <div>
            <RangeSlider
              v-model="settings.rate"
              label="Rate κ"
              :range="geometryFields.rate"
              :shown="String(settings.rate)"
            />
            <p class="sh-hint">A higher rate makes more kicks, and smaller ones.</p>
          </div>
        </div>
        <LivePlot class="raster" title="Spikes" :draw="raster" />
        <ConeView v-if="scene.isClosed" :outline :frames />
      </StepCard>
    </div>
  </PlaygroundPage>
</template>

<style scoped>
.stage,
.sliders {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 14px;
}
.stage .raster {
  flex: 1;
  min-height: 120px;
}
@media (max-width: 860px) {
  .stage {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
