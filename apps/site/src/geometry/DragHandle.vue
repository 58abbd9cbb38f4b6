<script setup lang="ts">
import { computed } from "vue";
import { takeArrowKey } from "../common/arrow-keys.js";
import { minus, plus, times, type Vector } from "./plane.js";
import type { Viewport } from "./viewport.js";

const props = defineProps<{ at: Vector; viewport: Viewport; label: string }>();
const emit = defineEmits<{ move: [to: Vector] }>();
const place = computed(() => props.viewport.toScreen(props.at));
/** From the pointer to the handle's center, so that a grab does not make it jump. */
let offset: Vector = [0, 0];

function onPointer(event: PointerEvent): void {
  const handle = event.currentTarget as SVGGElement;
  const toPicture = handle.ownerSVGElement?.getScreenCTM()?.inverse();
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toPicture);
  if (event.type === "pointerdown") {
    handle.setPointerCapture(event.pointerId);
    offset = minus(place.value, [x, y]);
  } else if (handle.hasPointerCapture(event.pointerId)) {
    emit("move", props.viewport.toPlane(plus([x, y], offset)));
  }
}

function onKey(event: KeyboardEvent): void {
  const direction = takeArrowKey(event);
  const stride = event.shiftKey ? 24 : 6;
  if (direction) emit("move", props.viewport.toPlane(plus(place.value, times(stride, direction))));
}
</script>

<template>
  <!-- Not every browser honors touch-action inside an SVG, so the touch itself is canceled. -->
  <g
    role="application"
    tabindex="0"
    :aria-label="`${label}. Arrow keys move it`"
    :transform="`translate(${place})`"
    @pointerdown="onPointer"
    @pointermove="onPointer"
    @touchstart.prevent
    @keydown="onKey"
  >
    <title>{{ label }}</title>
    <g class="body"><circle class="halo" r="20" /><slot /></g>
  </g>
</template>

<style scoped>
g,
g[tabindex]:focus-visible {
  outline: none;
  cursor: grab;
}
g:active {
  cursor: grabbing;
}
.halo {
  fill: currentColor;
  fill-opacity: 0;
  transition: fill-opacity 0.15s;
}
g:is(:hover, :focus-visible) .halo {
  fill-opacity: 0.2;
}
g:focus-visible .halo {
  stroke: var(--vp-c-text-1);
  stroke-width: 2;
}
/* The picture shrinks on a phone, and fingers do not. */
@media (max-width: 560px) {
  .body {
    transform: scale(1.5);
  }
}
</style>
