<script setup lang="ts">
import { computed } from "vue";
import RangeSlider from "../../controls/RangeSlider.vue";
import PixelPicture from "../../common/PixelPicture.vue";
import StepCard from "../../common/StepCard.vue";
import VerdictBadge from "../../common/VerdictBadge.vue";
import { percent } from "../../common/wording.js";
import { describeVerdict } from "../describe-verdict.js";
import { recallFields, type RecallSettings } from "../settings.js";
import type { Frame } from "../watched-recall.js";

const props = defineProps<{ frame?: Frame }>();
const settings = defineModel<RecallSettings>({ required: true });
const verdict = computed(() => describeVerdict(props.frame, settings.value.patterns));
</script>

<template>
  <StepCard badge="3" title="Watch it come back">
    <div class="sh-split">
      <PixelPicture
        :values="frame?.picture ?? []"
        :columns="settings.patterns.columns"
        :is-gray="settings.patterns.isGray"
        label="Read-out"
      />
      <div class="sh-stack">
        <VerdictBadge v-bind="verdict" />
        <RangeSlider
          v-model="settings.noise"
          label="Voltage noise"
          :range="recallFields.noise"
          :shown="settings.noise.toFixed(1)"
        />
        <RangeSlider
          v-model="settings.dead"
          label="Kill neurons"
          :range="recallFields.dead"
          :shown="percent(settings.dead)"
        />
      </div>
    </div>
  </StepCard>
</template>
