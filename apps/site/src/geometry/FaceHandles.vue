<script setup lang="ts">
import DragHandle from "./DragHandle.vue";
import { GRIPS, type Grip } from "./scene/edit-face.js";
import { degreesOf } from "./plane.js";
import type { Face } from "./scene/scene.js";
import type { Viewport } from "./viewport.js";

const props = defineProps<{ face: Face; number: number; viewport: Viewport }>();
defineEmits<{ change: [face: Face] }>();
const { anchor, lever, tip } = GRIPS;
const lineTo = (grip: Grip) =>
  props.viewport.points([props.face.anchor, grip.position(props.face)]);
</script>

<template>
  <g :style="{ color: `var(--sh-neuron-${number})` }">
    <polyline class="shaft" :points="lineTo(tip)" />
    <polyline class="lever" :points="lineTo(lever)" />
    <DragHandle
      :at="lever.position(face)"
      :viewport
      :label="`Turn face ${number}`"
      @move="$emit('change', lever.move(face, $event))"
    >
      <rect
        class="lever"
        x="-5"
        y="-5"
        width="10"
        height="10"
        rx="2"
        :transform="`rotate(${45 - face.angle})`"
      />
    </DragHandle>
    <DragHandle
      :at="face.anchor"
      :viewport
      :label="`Move face ${number}`"
      @move="$emit('change', anchor.move(face, $event))"
    >
      <circle class="solid" r="12" />
      <text y="5">{{ number }}</text>
    </DragHandle>
    <DragHandle
      :at="tip.position(face)"
      :viewport
      :label="`Decoder ${number}`"
      @move="$emit('change', tip.move(face, $event))"
    >
      <path
        class="solid"
        d="M9 0-9 9-5 0-9-9Z"
        :transform="`rotate(${-degreesOf(face.decoder)})`"
      />
    </DragHandle>
  </g>
</template>

<style scoped>
.shaft {
  stroke: currentColor;
  stroke-width: 4;
}
.solid {
  fill: currentColor;
  stroke: var(--sh-card);
  stroke-width: 3;
  stroke-linejoin: round;
  paint-order: stroke;
}
.lever {
  fill: var(--sh-card);
  stroke: currentColor;
  stroke-width: 2;
}
text {
  font-size: 14px;
  font-weight: 700;
  text-anchor: middle;
  fill: var(--sh-card);
}
</style>
