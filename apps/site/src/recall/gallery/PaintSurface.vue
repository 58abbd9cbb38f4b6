<script setup lang="ts">
import { computed, ref, useId } from "vue";
import { takeArrowKey } from "../../common/arrow-keys.js";
import PixelPicture from "../../common/PixelPicture.vue";
import { pixelsUnderBrush, type Spot } from "./brush.js";

const props = defineProps<{
  values: ArrayLike<number>;
  columns: number;
  label: string;
  isGray?: boolean;
}>();
const emit = defineEmits<{ paint: [pixels: number[]] }>();
const id = useId();
const rows = computed(() => Math.ceil(props.values.length / props.columns));
const side = computed(() => Math.max(props.columns, rows.value));
const cursor = ref<Spot>([Math.floor(props.columns / 2) + 0.5, Math.floor(rows.value / 2) + 0.5]);
const cursorStyle = computed(() => ({
  left: `${50 + (100 * (cursor.value[0] - props.columns / 2)) / side.value}%`,
  top: `${50 + (100 * (cursor.value[1] - rows.value / 2)) / side.value}%`,
}));

function moveTo(spot: Spot, paintFrom?: Spot): void {
  const sheet = { columns: props.columns, length: props.values.length };
  if (paintFrom) emit("paint", pixelsUnderBrush(sheet, paintFrom, spot));
  cursor.value = spot;
}

function onPointer(event: PointerEvent): void {
  const surface = event.currentTarget as HTMLElement;
  const isDown = event.type === "pointerdown" && event.button === 0;
  if (isDown) surface.setPointerCapture(event.pointerId);
  if (!surface.hasPointerCapture(event.pointerId)) return;
  const { left, top, width } = surface.getBoundingClientRect();
  const spot: Spot = [
    props.columns / 2 + ((event.clientX - left) / width - 0.5) * side.value,
    rows.value / 2 + ((event.clientY - top) / width - 0.5) * side.value,
  ];
  moveTo(spot, isDown ? spot : cursor.value);
}

function onKey(event: KeyboardEvent): void {
  const direction = takeArrowKey(event);
  if (direction) {
    const [x, y] = [props.columns, rows.value].map((size, axis) =>
      Math.max(0.5, Math.min(size - 0.5, cursor.value[axis] + direction[axis])),
    );
    moveTo([x, y], event.shiftKey ? cursor.value : undefined);
  } else if (event.key === " ") {
    event.preventDefault();
    moveTo(cursor.value, cursor.value);
  }
}
</script>

<template>
  <div
    role="application"
    tabindex="0"
    :aria-label="label"
    :aria-describedby="id"
    @pointerdown="onPointer"
    @pointermove="onPointer"
    @keydown="onKey"
  >
    <PixelPicture :values :columns :label :is-gray />
    <i :style="cursorStyle" />
    <small :id>Arrows move. Space or Shift paints.</small>
  </div>
</template>

<style scoped>
div {
  position: relative;
  border-radius: 10px;
  cursor: crosshair;
  touch-action: none;
  user-select: none;
}
i,
small {
  position: absolute;
  display: none;
}
div:focus-visible :is(i, small) {
  display: block;
}
i {
  width: 10%;
  height: 10%;
  border: 3px solid var(--sh-rival);
  border-radius: 50%;
  transform: translate(-50%, -50%);
}
small {
  inset: auto 0 0;
  font-size: 12px;
  text-align: center;
  background: var(--sh-card);
}
</style>
