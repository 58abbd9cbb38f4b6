<script setup lang="ts">
import type { PathPoint, SceneFrame } from "./scene/advance-scene.js";
import FadingTrail from "./FadingTrail.vue";
import type { Outline } from "./outline.js";
import { times, type Vector } from "./plane.js";

defineProps<{ outline: Outline; frames: readonly SceneFrame[] }>();

/** The height up to which the cone is drawn. */
const TOP = 1.3;

/** Seen from above and to the side, with the tip at the bottom. */
function project({ latent: [a, b], size }: PathPoint): Vector {
  return [150 + 66 * a + 26 * b, 192 - 118 * size + 8 * a - 20 * b];
}
const at = (size: number, corner: Vector) => project({ latent: times(size, corner), size });
</script>

<template>
  <figure>
    <svg viewBox="0 0 300 200" role="img" aria-label="The cone that the shape is a slice of">
      <polygon
        v-for="{ face, from, to } in outline.edges"
        :key="face"
        class="side"
        :style="{ color: `var(--sh-neuron-${face + 1})` }"
        :points="[at(0, from), at(TOP, from), at(TOP, to)].join(' ')"
      />
      <polygon class="slice" :points="outline.corners.map((corner) => at(1, corner)).join(' ')" />
      <FadingTrail :frames :project />
    </svg>
    <figcaption>
      <strong>The third dimension.</strong> Every spike also inhibits all neurons, which lifts the
      state in a cone. The square is a slice of that cone, seen from its tip.
    </figcaption>
  </figure>
</template>

<style scoped>
figure {
  display: grid;
  grid-template-columns: min(250px, 55%) 1fr;
  gap: 12px;
  align-items: center;
  margin: 0;
}
.side {
  fill: currentColor;
  fill-opacity: 0.14;
  stroke: currentColor;
  stroke-linejoin: round;
}
.slice {
  fill: none;
  stroke: var(--sh-muted);
  stroke-dasharray: 3 3;
}
figcaption {
  font-size: 13px;
  line-height: 1.45;
  color: var(--vp-c-text-2);
}
</style>
