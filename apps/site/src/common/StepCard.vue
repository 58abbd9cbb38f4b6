<script setup lang="ts">
defineProps<{ title: string; badge?: string; color?: string; hint?: string }>();
</script>

<template>
  <section :aria-label="title">
    <header>
      <h2>
        <span v-if="badge" :style="color && { background: `var(--sh-${color})` }">{{ badge }}</span>
        {{ title }}
      </h2>
      <p v-if="hint">{{ hint }}</p>
      <slot name="actions" />
    </header>
    <slot />
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex-direction: column;
  gap: 10px;
  min-width: 0;
  padding: 14px 16px 16px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 16px;
  background: var(--sh-card);
}
header {
  display: flex;
  flex-wrap: wrap;
  gap: 6px 12px;
  align-items: center;
}
h2 {
  display: flex;
  gap: 8px;
  align-items: center;
  font-size: 15px;
  font-weight: 650;
}
span {
  flex: none;
  width: 22px;
  border-radius: 50%;
  font-size: 12px;
  line-height: 22px;
  text-align: center;
  background: var(--sh-own);
  color: var(--sh-card);
}
p {
  flex: 1 1 200px;
  font-size: 13px;
  line-height: 1.4;
  color: var(--sh-muted);
}
@media (max-width: 560px) {
  section {
    padding: 12px;
  }
}
</style>
