<script setup lang="ts">
import { computed } from "vue";
import ChoiceGroup from "../controls/ChoiceGroup.vue";
import { RULES, SHAPES } from "../common/choices.js";
import NoticeBox from "../common/NoticeBox.vue";
import PixelPicture from "../common/PixelPicture.vue";
import StepCard from "../common/StepCard.vue";
import { counted } from "../common/wording.js";
import type { Measurement } from "./measure-load.js";

const props = defineProps<{ letter: string; color: string; measurement?: Measurement }>();
const rule = defineModel<string>("rule", { required: true });
const shape = defineModel<string>("shape", { required: true });

const score = computed(() => {
  if (!props.measurement) return "Measuring…";
  const { attempts, refusal } = props.measurement;
  const recalled = attempts.filter(({ isRecalled }) => isRecalled);
  return refusal ? "Cannot store them" : `${recalled.length} of ${attempts.length} recalled`;
});
const held = computed(() => props.measurement?.controls.filter(Boolean).length ?? 0);
</script>

<template>
  <StepCard :badge="letter" :title="`Network ${letter}`" :color>
    <template #actions>
      <strong role="status" :style="{ color: `var(--sh-${color})` }">{{ score }}</strong>
    </template>
    <div class="choices">
      <ChoiceGroup v-model="rule" label="Rule" :choices="RULES" />
      <ChoiceGroup v-model="shape" label="Shape" :choices="SHAPES" />
    </div>
    <div class="result">
      <NoticeBox v-if="measurement?.refusal" tone="warning" :lines="[measurement.refusal]" />
      <template v-else-if="measurement">
        <div class="tiles">
          <PixelPicture
            v-for="({ shades, wrong, isRecalled }, i) in measurement.attempts"
            :key="i"
            :class="{ recalled: isRecalled }"
            :values="shades"
            :columns="Math.ceil(Math.sqrt(shades.length))"
            :wrong
            :label="isRecalled ? 'Recalled' : `${counted(wrong.length, 'pixel')} wrong`"
          />
        </div>
        <p class="sh-hint">
          Each tile is one recall, with its wrong pixels in red.<br />Control: it held {{ held }} of
          {{ measurement.controls.length }} patterns that it never stored{{
            held > 0 ? ", so it is partly frozen." : "."
          }}
        </p>
      </template>
    </div>
  </StepCard>
</template>

<style scoped>
strong {
  margin-left: auto;
  font-size: 17px;
}
.choices {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(270px, 1fr));
  gap: 10px;
}
.result {
  display: grid;
  gap: 8px;
  align-content: start;
  /* As tall as the tiles, so that the page stays still while a network is measured. */
  min-height: min(186px, 34vw);
}
.tiles {
  display: grid;
  grid-template-columns: repeat(8, 1fr);
  gap: clamp(5px, 0.7vw, 9px);
  margin-top: 4px;
}
.recalled {
  box-shadow: 0 0 0 2px var(--sh-good);
}
</style>
