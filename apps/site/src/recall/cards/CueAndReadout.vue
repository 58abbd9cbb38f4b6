<script setup lang="ts">
import { ArrowRight } from "lucide-vue-next";
import PixelPicture from "../../common/PixelPicture.vue";
import type { Gallery } from "../gallery/gallery.js";

defineProps<{ gallery: Gallery; cue?: ArrayLike<number>; readout?: ArrayLike<number> }>();
</script>

<template>
  <div>
    <PixelPicture :values="cue ?? []" :columns="gallery.columns" label="Cue" />
    <ArrowRight aria-hidden="true" />
    <PixelPicture :values="readout ?? []" :columns="gallery.columns" label="Read-out" />
  </div>
</template>

<style scoped>
div {
  display: grid;
  grid-template-columns: 1fr auto 1fr;
  gap: 10px;
  align-items: center;
  color: var(--sh-muted);
}
</style>
