<script setup lang="ts">
import type { Description } from "./description.js";

defineProps<Description>();
</script>

<template>
  <p :style="{ '--tone': `var(--sh-${tone})` }">
    <strong role="status">{{ headline }}</strong>
    <small>{{ detail }}</small>
  </p>
</template>

<style scoped>
p {
  display: grid;
  align-content: center;
  min-height: 54px;
  padding: 6px 8px;
  border-radius: 10px;
  line-height: 1.3;
  text-align: center;
  overflow-wrap: anywhere;
  background: color-mix(in srgb, var(--tone) 12%, transparent);
  transition: background 0.3s;
}
strong {
  font-size: 14px;
  color: var(--tone);
}
small {
  font-size: 12px;
  font-variant-numeric: tabular-nums;
  color: var(--vp-c-text-2);
}
</style>
