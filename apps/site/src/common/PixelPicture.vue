<script setup lang="ts">
import { computed, useTemplateRef } from "vue";
import { useCanvas } from "./plots/use-canvas.js";

const props = defineProps<{
  /** From −1 for paper to +1 for ink, row by row. NaN is unknown. */
  values: ArrayLike<number>;
  columns: number;
  label: string;
  /** The values are instead brightnesses from 0 to 255, which no theme changes. */
  isGray?: boolean;
  /** Pixels to mark as wrong. The others fade. */
  wrong?: readonly number[];
}>();
const rows = computed(() => Math.max(1, Math.ceil(props.values.length / props.columns)));

useCanvas(useTemplateRef("canvas"), ({ context, color }) => {
  const { values, columns, isGray, wrong } = props;
  const { width, height } = context.canvas;
  // Whole device pixels, so that no seam shows between neighbors.
  const cell = Math.min(width / columns, height / rows.value);
  const x = (column: number) => Math.round(width / 2 + (column - columns / 2) * cell);
  const y = (row: number) => Math.round(height / 2 + (row - rows.value / 2) * cell);
  const fill = (i: number) => {
    const [column, row] = [i % columns, Math.floor(i / columns)];
    context.fillRect(x(column), y(row), x(column + 1) - x(column), y(row + 1) - y(row));
  };
  context.resetTransform();
  context.fillStyle = color("ink");
  for (let i = 0; i < values.length; i++) {
    const [value, isKnown] = [values[i], !Number.isNaN(values[i])];
    if (isGray) context.fillStyle = isKnown ? `rgb(${value} ${value} ${value})` : color("own");
    const shade = !isKnown ? 0.3 : isGray ? 1 : (value + 1) / 2;
    context.globalAlpha = Math.max(0, Math.min(1, shade)) * (wrong ? 0.3 : 1);
    fill(i);
  }
  context.globalAlpha = 1;
  context.fillStyle = color("bad");
  wrong?.forEach(fill);
});
</script>

<template>
  <canvas ref="canvas" role="img" :aria-label="label" />
</template>

<style scoped>
canvas {
  display: block;
  width: 100%;
  aspect-ratio: 1;
  contain: size;
  border-radius: min(10px, 12%);
  background: var(--sh-paper);
}
</style>
