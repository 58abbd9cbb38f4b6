<script setup lang="ts">
import { Dices } from "lucide-vue-next";
import { seedField } from "../link/fields.js";
import ActionButton from "./ActionButton.vue";

const seed = defineModel<number>({ required: true });

function accept(event: Event): void {
  const input = event.target as HTMLInputElement;
  const typed = seedField.read(input.value);
  if (typed === undefined) input.value = String(seed.value);
  else seed.value = typed;
}
</script>

<template>
  <div class="sh-row">
    <label>
      Seed
      <input type="number" :value="seed" :min="0" :max="seedField.max" @change="accept" />
    </label>
    <ActionButton label="Shuffle" :icon="Dices" @click="seed = (seed + 1) % (seedField.max + 1)" />
  </div>
</template>

<style scoped>
label {
  display: flex;
  flex: 1;
  gap: 8px;
  align-items: center;
  font-size: 13px;
  font-weight: 600;
}
input {
  flex: 1;
  width: 56px;
  height: var(--sh-control);
  padding: 0 8px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 9px;
  font: inherit;
  font-weight: 400;
}
</style>
