<script setup lang="ts">
import { computed } from "vue";
import ActionButton from "../../controls/ActionButton.vue";
import { PICTURE_SHAPES } from "../../common/choices.js";
import NoticeBox from "../../common/NoticeBox.vue";
import { inPlainWords } from "../plain-words.js";
import type { StoreReport } from "../try-store.js";

const props = defineProps<{ report: StoreReport }>();
defineEmits<{ adopt: [shape: string] }>();
const isStored = computed(() => props.report.neurons > 0);
const lines = computed(() => inPlainWords(props.report.problems));
const details = computed(() =>
  props.report.problems.map(({ message }) => message).filter((text) => !lines.value.includes(text)),
);
const cure = computed(() => PICTURE_SHAPES.find(({ value }) => value === props.report.suggestion));
</script>

<template>
  <NoticeBox
    v-if="report.problems.length > 0"
    :tone="isStored ? 'warning' : 'danger'"
    :title="isStored ? 'Stored, with a warning' : 'These patterns cannot be stored'"
    :lines
  >
    <details v-if="details.length > 0">
      <summary>In the model's terms</summary>
      <p v-for="text in details.slice(0, 5)" :key="text">{{ text }}</p>
    </details>
    <ActionButton
      v-if="cure"
      :label="`Use the ${cure.value} shape, which holds them`"
      @click="$emit('adopt', cure.value)"
    />
  </NoticeBox>
</template>

<style scoped>
summary {
  cursor: pointer;
  color: var(--vp-c-text-2);
}
</style>
