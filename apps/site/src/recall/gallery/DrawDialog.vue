<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef } from "vue";
import ActionButton from "../../controls/ActionButton.vue";
import ChoiceGroup from "../../controls/ChoiceGroup.vue";
import PaintSurface from "./PaintSurface.vue";
import { scribble, withScribbles, type Pen } from "./scribbles.js";

const props = defineProps<{ length: number; columns: number; isGray: boolean }>();
const emit = defineEmits<{ store: [pixels: Int16Array]; close: [] }>();
const dialog = useTemplateRef("dialog");
const pen = ref<Pen>("+");
const strokes = ref("");
const blank = withScribbles(new Int16Array(props.length), "-".repeat(props.length), props.isGray);
const pixels = computed(() => Int16Array.from(withScribbles(blank, strokes.value, props.isGray)));
const PENS = [
  { value: "+", label: "Pen" },
  { value: "-", label: "Eraser" },
] as const;

function store(): void {
  emit("store", pixels.value);
  dialog.value?.close();
}
onMounted(() => dialog.value?.showModal());
</script>

<template>
  <dialog ref="dialog" aria-label="Draw a pattern" @close="$emit('close')">
    <h2>Draw a pattern</h2>
    <PaintSurface
      :values="pixels"
      :columns
      :is-gray
      label="Drawing"
      @paint="strokes = scribble(strokes, $event, pen)"
    />
    <div class="sh-row">
      <ChoiceGroup v-model="pen" bare class="pens" label="Tool" :choices="PENS" />
      <ActionButton label="Cancel" @click="dialog?.close()" />
      <ActionButton primary label="Store it" :disabled="!strokes" @click="store" />
    </div>
  </dialog>
</template>

<style scoped>
dialog[open] {
  display: grid;
  gap: 12px;
  width: min(400px, 92vw, 100vh - 140px);
  padding: 16px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 16px;
  background: var(--sh-card);
  color: inherit;
}
dialog::backdrop {
  background: #0b0a1a99;
}
h2 {
  font-weight: 650;
}
.pens {
  margin-right: auto;
}
</style>
