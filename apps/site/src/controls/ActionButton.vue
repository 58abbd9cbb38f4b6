<script setup lang="ts">
import type { Component } from "vue";

defineProps<{
  label: string;
  icon?: Component;
  iconOnly?: boolean;
  /** Shows only the icon on a phone. */
  compact?: boolean;
  primary?: boolean;
}>();
</script>

<template>
  <button
    type="button"
    :class="{ primary, compact }"
    :aria-label="iconOnly || compact ? label : undefined"
    :title="iconOnly || compact ? label : undefined"
  >
    <component :is="icon" v-if="icon" :size="15" aria-hidden="true" />
    <span v-if="!iconOnly">{{ label }}</span>
  </button>
</template>

<style scoped>
button {
  display: inline-flex;
  gap: 6px;
  align-items: center;
  justify-content: center;
  min-width: var(--sh-control);
  height: var(--sh-control);
  padding: 0 10px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 9px;
  font-size: 13px;
  font-weight: 500;
  white-space: nowrap;
  background: var(--sh-card);
}
button:enabled:hover,
button[aria-pressed="true"] {
  border-color: var(--vp-c-brand-1);
  color: var(--vp-c-brand-1);
}
button[aria-pressed="true"] {
  background: var(--vp-c-brand-soft);
}
button:disabled {
  opacity: 0.45;
  cursor: default;
}
button.primary,
button.primary:enabled:hover {
  border-color: transparent;
  background: var(--vp-c-brand-3);
  color: white;
}
@media (max-width: 560px) {
  .compact span {
    display: none;
  }
}
</style>
