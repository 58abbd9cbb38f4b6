<script setup lang="ts">
import { useId } from "vue";
import PixelPicture from "../../common/PixelPicture.vue";
import { nameOf, type Gallery } from "./gallery.js";

defineProps<{ gallery: Gallery; faulty: readonly number[] }>();
const target = defineModel<number>({ required: true });
const id = useId();
</script>

<template>
  <div role="radiogroup" aria-label="Stored patterns">
    <label
      v-for="({ pixels }, i) in gallery.pictures"
      :key="i"
      :class="{ faulty: faulty.includes(i) }"
      :title="nameOf(gallery, i)"
    >
      <input v-model="target" type="radio" :name="id" :value="i" :aria-label="nameOf(gallery, i)" />
      <PixelPicture
        :values="pixels"
        :columns="gallery.columns"
        :is-gray="gallery.isGray"
        label=""
        aria-hidden="true"
      />
      <small aria-hidden="true">{{ i }}</small>
    </label>
    <p v-if="gallery.pictures.length === 0">
      Nothing is stored. Draw a pattern, or drop pictures, CSV, numpy or MATLAB files here.
    </p>
  </div>
</template>

<style scoped>
div {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(52px, 1fr));
  gap: 7px;
  align-content: start;
  max-height: 200px;
  margin: -4px;
  padding: 4px;
  overflow-y: auto;
}
label {
  position: relative;
}
input {
  position: absolute;
  z-index: 1;
  width: 100%;
  height: 100%;
  margin: 0;
  opacity: 0;
  cursor: pointer;
}
small {
  position: absolute;
  top: 0;
  left: 0;
  padding: 1px 3px 0 4px;
  border-radius: 6px 0 4px;
  background: var(--sh-paper);
  font-size: 10px;
  line-height: 12px;
  color: var(--sh-muted);
}
:checked + canvas,
label:hover canvas {
  box-shadow: 0 0 0 2px var(--sh-own);
}
:focus-visible + canvas {
  outline: var(--sh-focus);
  outline-offset: 2px;
}
.faulty canvas {
  background: color-mix(in srgb, var(--sh-bad) 30%, var(--sh-paper));
}
p {
  grid-column: 1 / -1;
  padding: 14px;
  border: 1px dashed var(--vp-c-border);
  border-radius: 10px;
  font-size: 13px;
  color: var(--sh-muted);
}
@media (max-width: 560px) {
  div:has(label) {
    grid-template-columns: none;
    grid-auto-columns: 44px;
    grid-auto-flow: column;
  }
}
</style>
