<script setup lang="ts">
import { computed } from "vue";
import ActionButton from "../controls/ActionButton.vue";
import { PICTURE_SHAPES } from "../shared/choices.js";
import NoticeBox from "../shared/NoticeBox.vue";
import type { StoreReport } from "./try-store.js";

const props = defineProps<{ report: StoreReport }>();
defineEmits<{ adopt: [shape: string] }>();
const isStored = computed(() => props.report.neurons > 0);
const cure = computed(() => PICTURE_SHAPES.find(({ value }) => value === props.report.suggestion));
</script>

<template>
  <NoticeBox
    v-if="report.problems.length > 0"
    :tone="isStored ? 'warning' : 'danger'"
    :title="isStored ? 'Stored, but recall may fail' : 'These patterns cannot be stored'"
    :lines="report.problems.slice(0, 3).map(({ message }) => message)"
  >
    <ActionButton
      v-if="cure"
      :label="`Use the ${cure.value} shape, which holds them`"
      @click="$emit('adopt', cure.value)"
    />
  </NoticeBox>
</template>
