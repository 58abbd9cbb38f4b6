<script setup lang="ts">
import { useDropZone, useFileDialog } from "@vueuse/core";
import { Download, Pencil, RotateCcw, Trash2, Undo2, Upload, X } from "lucide-vue-next";
import { computed, ref } from "vue";
import ActionButton from "../../controls/ActionButton.vue";
import ChoiceGroup from "../../controls/ChoiceGroup.vue";
import { PICTURE_SHAPES, RULES } from "../../common/choices.js";
import NoticeBox from "../../common/NoticeBox.vue";
import StepCard from "../../common/StepCard.vue";
import { counted } from "../../common/wording.js";
import DrawDialog from "../gallery/DrawDialog.vue";
import { DIGITS, MAX_PATTERNS } from "../gallery/gallery.js";
import PatternStrip from "../gallery/PatternStrip.vue";
import type { RecallSettings } from "../settings.js";
import StoreProblems from "./StoreProblems.vue";
import { useGallery } from "../gallery/use-gallery.js";
import type { RecallRun } from "../use-recall.js";

const props = defineProps<{ run: RecallRun }>();
const settings = defineModel<RecallSettings>({ required: true });
const { report, services } = props.run;
const { target, isGray, notice, canUndo, ...gallery } = useGallery(settings.value, services);
const SHADES = [
  { value: false, label: "Two tones" },
  { value: true, label: "Gray" },
];
const isDrawing = ref(false);
const count = computed(() => settings.value.patterns.pictures.length);
const faulty = computed(() =>
  report.value?.neurons === 0 ? report.value.problems.flatMap(({ patterns }) => patterns) : [],
);
const hint = computed(() => {
  if (!report.value) return "Learning the weights…";
  const { neurons } = report.value;
  const stored = `${counted(count.value, "pattern")} in ${counted(neurons, "neuron")}`;
  return neurons > 0 ? `${stored}. Pick one.` : "No network yet.";
});

const picker = useFileDialog({ reset: true });
picker.onChange((files) => gallery.upload([...(files ?? [])]));
const { isOverDropZone } = useDropZone(document.body, (files) => gallery.upload(files ?? []));
</script>

<template>
  <StepCard badge="1" title="Store" :hint :class="{ dropping: isOverDropZone }">
    <template #actions>
      <div class="sh-row">
        <ChoiceGroup v-model="isGray" bare class="shades" label="Pictures" :choices="SHADES" />
        <ActionButton
          label="Draw"
          :icon="Pencil"
          :disabled="count >= MAX_PATTERNS"
          @click="isDrawing = true"
        />
        <ActionButton compact label="Add files" :icon="Upload" @click="picker.open()" />
        <ActionButton
          compact
          label="Remove"
          :icon="Trash2"
          :disabled="count === 0"
          @click="gallery.remove"
        />
        <ActionButton
          compact
          label="Clear all"
          :icon="X"
          :disabled="count === 0"
          @click="gallery.clear"
        />
        <ActionButton v-if="canUndo" compact label="Undo" :icon="Undo2" @click="gallery.undo" />
        <ActionButton
          v-if="settings.patterns !== DIGITS"
          compact
          label="Back to digits"
          :icon="RotateCcw"
          @click="gallery.restoreDigits"
        />
        <ActionButton
          compact
          label="Download memory"
          :icon="Download"
          :disabled="!report?.neurons"
          @click="gallery.download"
        />
      </div>
    </template>
    <div class="body">
      <PatternStrip v-model="target" class="strip" :gallery="settings.patterns" :faulty />
      <p v-if="isGray" class="sh-hint choice">{{ report?.choice }}</p>
      <template v-else>
        <ChoiceGroup v-model="settings.rule" label="Rule" :choices="RULES" />
        <ChoiceGroup v-model="settings.shape" label="Shape" :choices="PICTURE_SHAPES" />
      </template>
    </div>
    <NoticeBox v-if="notice" v-bind="notice" />
    <StoreProblems
      v-if="report"
      :report
      @adopt="Object.assign(settings, { shape: $event, rule: 'optimized' })"
    />
    <DrawDialog
      v-if="isDrawing"
      :length="settings.patterns.length"
      :columns="settings.patterns.columns"
      :is-gray
      @store="gallery.add"
      @close="isDrawing = false"
    />
  </StepCard>
</template>

<style scoped>
.body {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 290px 270px;
  gap: 10px 16px;
}
.shades {
  width: 170px;
}
.choice {
  grid-column: span 2;
}
.dropping {
  outline: 3px dashed var(--sh-own);
}
@media (max-width: 1100px) {
  .body {
    grid-template-columns: repeat(auto-fit, minmax(270px, 1fr));
  }
  .strip,
  .choice {
    grid-column: 1 / -1;
  }
}
</style>
