<script setup lang="ts">
import { useLink } from "../link/use-link.js";
import PlaygroundPage from "../common/PlaygroundPage.vue";
import ActivityCard from "./cards/ActivityCard.vue";
import CueCard from "./cards/CueCard.vue";
import ReadoutCard from "./cards/ReadoutCard.vue";
import { recallFields, type RecallSettings } from "./settings.js";
import StoreCard from "./cards/StoreCard.vue";
import { useRecall } from "./use-recall.js";

const { settings, link } = useLink<RecallSettings>(recallFields);
const run = useRecall(settings);
const { opening, latest, failure } = run;
</script>

<template>
  <PlaygroundPage
    title="Watch a memory come back"
    lead="A network of spiking neurons has learned these pictures. Show it a damaged one, and its spikes repair it."
    :link
    :failure
  >
    <StoreCard :model-value="settings" :run />
    <div class="stage">
      <CueCard :model-value="settings" :damaged="opening?.damaged" />
      <ReadoutCard :model-value="settings" :frame="latest" />
      <ActivityCard class="activity" :model-value="settings" :run />
    </div>
  </PlaygroundPage>
</template>

<style scoped>
.stage {
  display: grid;
  grid-template-columns: 1fr 1fr 2.3fr;
  gap: 14px;
}
@media (max-width: 1000px) {
  .stage {
    grid-template-columns: repeat(auto-fit, minmax(260px, 1fr));
  }
  .activity {
    grid-column: 1 / -1;
  }
}
@media (min-width: 561px) and (max-width: 1000px) {
  .stage {
    grid-template-columns: 1fr 1fr;
  }
}
</style>
