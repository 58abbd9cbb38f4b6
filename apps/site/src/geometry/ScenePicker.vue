<script setup lang="ts">
import ActionButton from "../controls/ActionButton.vue";
import StepCard from "../common/StepCard.vue";
import { PRESET_NAMES, PRESETS, type PresetName } from "./scene/presets.js";

defineProps<{ current: PresetName }>();
defineEmits<{ pick: [name: PresetName] }>();
const GROUPS = [
  { title: "Walls and kicks", figure: 1, names: PRESET_NAMES.filter((n) => !PRESETS[n].isClosed) },
  {
    title: "Corners of a square",
    figure: 2,
    names: PRESET_NAMES.filter((n) => PRESETS[n].isClosed),
  },
];
</script>

<template>
  <StepCard badge="1" title="Pick a scene">
    <div class="groups">
      <div v-for="{ title, figure, names } in GROUPS" :key="title" role="group" :aria-label="title">
        <p class="sh-label">
          {{ title }} <small>Figure {{ figure }} of the paper</small>
        </p>
        <div class="sh-row">
          <ActionButton
            v-for="name in names"
            :key="name"
            :label="PRESETS[name].label"
            :aria-pressed="name === current"
            @click="$emit('pick', name)"
          />
        </div>
      </div>
      <p class="story">{{ PRESETS[current].story }}</p>
    </div>
  </StepCard>
</template>

<style scoped>
.groups {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 28px;
}
.story {
  flex: 1 1 360px;
  align-self: center;
  font-size: 14px;
  line-height: 1.5;
}
</style>
