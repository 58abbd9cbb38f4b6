<script setup lang="ts" generic="Value">
import { computed, useId } from "vue";
import type { Choice } from "../common/choices.js";

const props = defineProps<{ label: string; choices: readonly Choice<Value>[]; bare?: boolean }>();
const model = defineModel<Value>({ required: true });
const id = useId();
const hint = computed(() => props.choices.find(({ value }) => value === model.value)?.hint);
</script>

<template>
  <div role="radiogroup" :aria-label="label">
    <p v-if="!bare" class="sh-label">
      {{ label }} <small>{{ hint }}</small>
    </p>
    <div class="options">
      <label v-for="choice in choices" :key="choice.label">
        <input v-model="model" type="radio" :name="id" :value="choice.value" />
        <span>{{ choice.label }}</span>
      </label>
    </div>
  </div>
</template>

<style scoped>
.options {
  display: flex;
  padding: 2px;
  border-radius: 9px;
  background: var(--vp-c-default-soft);
}
label {
  position: relative;
  flex: auto;
}
input {
  position: absolute;
  width: 100%;
  height: 100%;
  margin: 0;
  opacity: 0;
  cursor: pointer;
}
span {
  display: block;
  padding: 0 8px;
  border-radius: 7px;
  font-size: 13px;
  font-weight: 500;
  line-height: calc(var(--sh-control) - 4px);
  text-align: center;
  white-space: nowrap;
  color: var(--vp-c-text-2);
}
:checked + span {
  background: var(--sh-raised);
  color: var(--vp-c-brand-1);
  box-shadow: 0 1px 2px #0003;
}
:focus-visible + span {
  outline: var(--sh-focus);
}
</style>
