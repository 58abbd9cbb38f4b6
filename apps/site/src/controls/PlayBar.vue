<script setup lang="ts">
import { Pause, Play, Repeat, SkipBack, StepForward } from "lucide-vue-next";
import { SPEEDS } from "../common/choices.js";
import type { Clock } from "../common/clock.js";
import ActionButton from "./ActionButton.vue";
import ChoiceGroup from "./ChoiceGroup.vue";

defineProps<{ clock: Clock; time: number }>();
defineEmits<{ restart: [] }>();
const speed = defineModel<number>("speed", { required: true });
/** A run that never ends leaves this out. */
const repeat = defineModel<boolean | undefined>("repeat", { default: undefined });
</script>

<template>
  <div class="sh-row">
    <ActionButton
      primary
      icon-only
      :label="clock.playing.value ? 'Pause' : 'Play'"
      :icon="clock.playing.value ? Pause : Play"
      @click="clock.toggle()"
    />
    <ActionButton icon-only label="Step" :icon="StepForward" @click="clock.step()" />
    <ActionButton icon-only label="Restart" :icon="SkipBack" @click="$emit('restart')" />
    <ActionButton
      v-if="repeat !== undefined"
      icon-only
      label="Repeat"
      :icon="Repeat"
      :aria-pressed="repeat"
      @click="repeat = !repeat"
    />
    <span role="timer" title="Time, in membrane time constants">{{ time.toFixed(1) }} τ</span>
    <ChoiceGroup v-model="speed" bare class="speed" label="Speed" :choices="SPEEDS" />
  </div>
</template>

<style scoped>
span {
  flex: 1;
  min-width: 44px;
  font-size: 13px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
  color: var(--sh-muted);
}
@media (max-width: 560px) {
  .speed {
    width: 100%;
  }
}
</style>
