<script setup lang="ts">
import { computed } from "vue";
import type { PathPoint, SceneFrame } from "./scene/advance-scene.js";
import DragHandle from "./DragHandle.vue";
import FaceHandles from "./FaceHandles.vue";
import FadingTrail from "./FadingTrail.vue";
import { lineOf, type Outline } from "./outline.js";
import { times, type Vector } from "./plane.js";
import type { Face, Scene } from "./scene/scene.js";
import { HEIGHT, viewportOf, WIDTH } from "./viewport.js";

const props = defineProps<{
  scene: Scene;
  outline: Outline;
  frames: readonly SceneFrame[];
  rest?: Vector;
}>();
defineEmits<{ face: [index: number, face: Face]; start: [at: Vector] }>();
const viewport = computed(() => viewportOf(props.scene.isClosed));
const origin = computed(() => viewport.value.toScreen([0, 0]));
const colorOf = (face: number) => ({ stroke: `var(--sh-neuron-${face + 1})` });
/** A closed shape grows and shrinks with the inhibition. The view zooms to keep it still. */
const project = ({ latent, size }: PathPoint) => viewport.value.toScreen(times(1 / size, latent));
</script>

<template>
  <svg :viewBox="`0 0 ${WIDTH} ${HEIGHT}`" role="group" aria-label="The latent plane">
    <polygon class="silent" :points="viewport.points(outline.corners)" />
    <path class="axes" :d="`M0 ${origin[1]}H${WIDTH}M${origin[0]} 0V${HEIGHT}`" />
    <text :x="WIDTH - 28" :y="origin[1] - 8">y₁</text>
    <text :x="origin[0] + 8" y="20">y₂</text>
    <text x="12" :y="HEIGHT - 12">Hatched: neurons fire</text>
    <circle class="origin" r="4" :cx="origin[0]" :cy="origin[1]" />
    <text :x="origin[0] + 9" :y="origin[1] + 20">origin</text>
    <polyline
      v-for="(face, i) in scene.faces"
      :key="i"
      class="line"
      :style="colorOf(i)"
      :points="viewport.points(lineOf(face))"
    />
    <circle v-if="rest" class="rest" r="24" :transform="`translate(${viewport.toScreen(rest)})`" />
    <polyline
      v-for="{ face, from, to } in outline.edges"
      :key="face"
      class="edge"
      :style="colorOf(face)"
      :points="viewport.points([from, to])"
    />
    <FaceHandles
      v-for="(face, i) in scene.faces"
      :key="i"
      :face
      :number="i + 1"
      :viewport
      @change="$emit('face', i, $event)"
    />
    <DragHandle :at="scene.start" :viewport label="Start" @move="$emit('start', $event)">
      <circle class="start" r="9" />
      <text y="-15" text-anchor="middle">start</text>
    </DragHandle>
    <FadingTrail :frames :project />
  </svg>
</template>

<style scoped>
svg {
  display: block;
  width: 100%;
  border: 1px solid var(--vp-c-divider);
  border-radius: 12px;
  background: repeating-linear-gradient(135deg, var(--sh-grid) 0 1px, transparent 1px 9px);
  user-select: none;
}
.silent {
  fill: var(--sh-paper);
}
.axes {
  stroke: var(--vp-c-border);
  opacity: 0.6;
}
text,
.origin {
  font-size: 13px;
  fill: var(--sh-muted);
}
.line {
  stroke-dasharray: 3 5;
  opacity: 0.55;
}
.edge {
  stroke-width: 3;
  stroke-linecap: round;
}
.rest {
  fill: var(--sh-good);
  fill-opacity: 0.25;
  stroke: var(--sh-good);
}
.start {
  fill: var(--sh-card);
  stroke: var(--sh-ink);
  stroke-width: 2.5;
}
@media (max-width: 560px) {
  svg > text {
    font-size: 19px;
  }
}
</style>
