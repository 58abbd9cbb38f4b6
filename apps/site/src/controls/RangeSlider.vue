<script setup lang="ts">
import { useId } from "vue";
import type { Range } from "../link/fields.js";

defineProps<{ label: string; range: Range; shown: string }>();
const model = defineModel<number>({ required: true });
const id = useId();
</script>

<template>
  <div>
    <p class="sh-label">
      <label :for="id">{{ label }}</label> <span aria-hidden="true">{{ shown }}</span>
    </p>
    <input
      :id
      v-model.number="model"
      type="range"
      :min="range.min"
      :max="range.max"
      :step="range.step"
      :aria-valuetext="shown"
    />
  </div>
</template>

<style scoped>
span {
  font-weight: 400;
  font-variant-numeric: tabular-nums;
  color: var(--sh-muted);
}
input {
  display: block;
  width: 100%;
  height: calc(var(--sh-control) - 12px);
  margin: 0;
  accent-color: var(--vp-c-brand-1);
  cursor: pointer;
}
</style>
