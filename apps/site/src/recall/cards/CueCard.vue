<script setup lang="ts">
import { Undo2 } from "lucide-vue-next";
import { computed, ref } from "vue";
import ActionButton from "../../controls/ActionButton.vue";
import ChoiceGroup from "../../controls/ChoiceGroup.vue";
import RangeSlider from "../../controls/RangeSlider.vue";
import SeedInput from "../../controls/SeedInput.vue";
import StepCard from "../../common/StepCard.vue";
import { percent } from "../../common/wording.js";
import { WHITE } from "../gallery/gallery.js";
import PaintSurface from "../gallery/PaintSurface.vue";
import { scribble, withScribbles, type Pen } from "../gallery/scribbles.js";
import { recallFields, type RecallSettings } from "../settings.js";

const props = defineProps<{ damaged?: Float64Array }>();
const settings = defineModel<RecallSettings>({ required: true });
const pen = ref<Pen>("+");
const cue = computed(() => {
  const { patterns, scribbles } = settings.value;
  const blank = new Int16Array(patterns.length).fill(patterns.isGray ? WHITE : -1);
  return withScribbles(props.damaged ?? blank, scribbles, patterns.isGray);
});
const PENS = [
  { value: "+", label: "Ink" },
  { value: "-", label: "Paper" },
  { value: "?", label: "Hide" },
] as const;
</script>

<template>
  <StepCard badge="2" title="Damage the cue">
    <div class="sh-split">
      <PaintSurface
        :values="cue"
        :columns="settings.patterns.columns"
        :is-gray="settings.patterns.isGray"
        label="Cue"
        @paint="settings.scribbles = scribble(settings.scribbles, $event, pen)"
      />
      <div class="sh-stack">
        <div class="sh-row tools">
          <ChoiceGroup v-model="pen" class="pens" label="Scribble on it" :choices="PENS" />
          <ActionButton
            icon-only
            label="Wipe the scribbles"
            :icon="Undo2"
            :disabled="!settings.scribbles"
            @click="settings.scribbles = ''"
          />
        </div>
        <RangeSlider
          v-model="settings.flip"
          :label="settings.patterns.isGray ? 'Add noise' : 'Flip pixels'"
          :range="recallFields.flip"
          :shown="percent(settings.flip)"
        />
        <RangeSlider
          v-model="settings.erase"
          label="Erase pixels"
          :range="recallFields.erase"
          :shown="percent(settings.erase)"
        />
      </div>
    </div>
    <SeedInput v-model="settings.seed" />
  </StepCard>
</template>

<style scoped>
.tools {
  flex-wrap: nowrap;
  align-items: end;
}
.pens {
  flex: 1;
}
</style>
