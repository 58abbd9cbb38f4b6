<script setup lang="ts">
defineProps<{ entries: readonly { color: string; label: string }[] }>();
</script>

<template>
  <p>
    <span v-for="{ color, label } in entries" :key="color">
      <i :style="{ background: `var(--sh-${color})` }" />{{ label }}
    </span>
  </p>
</template>

<style scoped>
p {
  display: flex;
  flex-wrap: wrap;
  gap: 0 12px;
  font-size: 12px;
  color: var(--sh-muted);
}
i {
  display: inline-block;
  width: 8px;
  height: 8px;
  margin-right: 5px;
  border-radius: 50%;
}
</style>
