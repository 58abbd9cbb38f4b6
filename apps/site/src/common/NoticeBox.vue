<script setup lang="ts">
defineProps<{ tone: "info" | "warning" | "danger"; title?: string; lines: readonly string[] }>();
</script>

<template>
  <div :class="tone" :role="tone === 'danger' ? 'alert' : 'note'">
    <strong v-if="title">{{ title }}</strong>
    <p v-for="line in lines" :key="line">{{ line }}</p>
    <slot />
  </div>
</template>

<style scoped>
div {
  display: grid;
  gap: 4px;
  justify-items: start;
  padding: 10px 14px;
  border-radius: 10px;
  font-size: 13px;
  line-height: 1.5;
  overflow-wrap: anywhere;
  background: var(--vp-c-brand-soft);
}
.warning {
  background: var(--vp-c-warning-soft);
}
.danger {
  background: var(--vp-c-danger-soft);
}
</style>
