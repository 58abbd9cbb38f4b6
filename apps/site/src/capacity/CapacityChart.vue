<script setup lang="ts">
import { useElementSize } from "@vueuse/core";
import { computed, useTemplateRef } from "vue";
import { percent } from "../common/wording.js";
import { LOADS } from "./settings.js";
import type { Curve } from "./use-curves.js";

const props = defineProps<{ curves: readonly Curve[]; colors: readonly string[] }>();
const load = defineModel<number>({ required: true });
const { width } = useElementSize(useTemplateRef("frame"), { width: 600, height: 0 });
const [LEFT, TOP, BOTTOM] = [42, 10, 196];
const x = (at: number) => LEFT + (at / Math.max(...LOADS)) * (width.value - LEFT - 12);
const y = (share: number) => BOTTOM - share * (BOTTOM - TOP);

const series = computed(() =>
  props.curves.map((curve) => {
    const points = curve.flatMap((point, i) => (point ? [{ ...point, load: LOADS[i] }] : []));
    const edge = (key: "low" | "value" | "high") => points.map((p) => [x(p.load), y(p.share[key])]);
    const band = [...edge("low"), ...edge("high").reverse()];
    return { points, line: edge("value").join(" "), band: band.join(" ") };
  }),
);

function point(event: PointerEvent): void {
  if (event.buttons !== 1) return;
  const place = event.clientX - (event.currentTarget as Element).getBoundingClientRect().left;
  load.value = LOADS.reduce((a, b) => (Math.abs(x(b) - place) < Math.abs(x(a) - place) ? b : a));
}
</script>

<template>
  <div ref="frame" @pointerdown="point" @pointermove="point">
    <svg role="img" aria-label="The share of cues recalled, against the load">
      <g v-for="share in [0, 0.5, 1]" :key="share">
        <path class="grid" :d="`M${LEFT} ${y(share)}H${width}`" />
        <text :x="LEFT - 8" :y="y(share) + 4" text-anchor="end">{{ percent(share) }}</text>
      </g>
      <text
        v-for="tick in 10"
        :key="tick"
        :x="x((tick - 1) / 10)"
        :y="BOTTOM + 20"
        text-anchor="middle"
      >
        {{ (tick - 1) / 10 }}
      </text>
      <text :x="(LEFT + width) / 2" :y="BOTTOM + 38" text-anchor="middle">
        Load: patterns per neuron
      </text>
      <rect
        class="cursor"
        :x="x(load) - 9"
        :y="TOP - 10"
        width="18"
        :height="BOTTOM - TOP + 19"
        rx="9"
      />
      <g
        v-for="({ points, line, band }, i) in series"
        :key="i"
        :style="{ color: `var(--sh-${colors[i]})` }"
      >
        <polygon :points="band" />
        <polyline :points="line" :stroke-dasharray="['none', '7 5', '2 5'][i]" />
        <circle
          v-for="{ load: at, share, refusal } in points"
          :key="at"
          :class="{ refused: refusal }"
          :cx="x(at)"
          :cy="y(share.value)"
          :r="(at === load ? 6.5 : 4.5) - 1.5 * i"
        />
      </g>
    </svg>
  </div>
</template>

<style scoped>
div {
  cursor: ew-resize;
  touch-action: pan-y;
  user-select: none;
}
svg {
  display: block;
  width: 100%;
  height: 238px;
}
.grid {
  stroke: var(--sh-grid);
}
.cursor {
  fill: var(--vp-c-default-soft);
}
text {
  font-size: 12px;
  fill: var(--sh-muted);
}
polygon {
  fill: currentColor;
  opacity: 0.12;
}
polyline,
circle {
  fill: none;
  stroke: currentColor;
  stroke-width: 2.5;
  stroke-linejoin: round;
}
circle {
  fill: currentColor;
  stroke-width: 1.5;
}
.refused {
  fill: var(--sh-card);
}
</style>
