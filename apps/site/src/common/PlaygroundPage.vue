<script setup lang="ts">
import { useClipboard } from "@vueuse/core";
import { Check, Link2 } from "lucide-vue-next";
import { useData } from "vitepress";
import ActionButton from "../controls/ActionButton.vue";
import type { Link } from "../link/use-link.js";
import NoticeBox from "./NoticeBox.vue";

defineProps<{ title: string; lead: string; link: Link; failure: string }>();
const { page } = useData();
const { copy, copied } = useClipboard({ legacy: true });
const VIEWS = ["Recall", "Geometry", "Capacity", "Circuits", "Sequence", "Ring"];
</script>

<template>
  <main class="sh-playground">
    <header>
      <div>
        <h1>{{ title }}</h1>
        <p>{{ lead }}</p>
      </div>
      <nav aria-label="Playground">
        <a
          v-for="view in VIEWS"
          :key="view"
          :href="`./${view.toLowerCase()}.html`"
          :aria-current="page.title === view ? 'page' : undefined"
          >{{ view }}</a
        >
      </nav>
      <ActionButton
        :label="copied ? 'Copied' : 'Copy link'"
        :icon="copied ? Check : Link2"
        @click="copy(link.address.value)"
      />
    </header>
    <NoticeBox
      v-if="link.unreadable.value.length > 0"
      tone="warning"
      title="Part of this link could not be read"
      :lines="[
        `It may have been cut short. Back at the default: ${link.unreadable.value.join(', ')}.`,
      ]"
    />
    <NoticeBox v-if="failure" tone="danger" title="The simulation stopped" :lines="[failure]" />
    <slot />
  </main>
</template>

<style scoped>
main {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 14px;
  padding-top: 20px;
}
header {
  display: flex;
  flex-wrap: wrap;
  gap: 10px 16px;
  align-items: center;
}
header div {
  flex: 1 1 420px;
}
h1 {
  font-size: 24px;
  font-weight: 700;
  line-height: 1.3;
  letter-spacing: -0.02em;
}
p {
  font-size: 14px;
  line-height: 1.5;
  color: var(--vp-c-text-2);
}
nav {
  display: flex;
  flex-wrap: wrap;
  gap: 0 14px;
  margin-right: auto;
  font-size: 14px;
  font-weight: 600;
  line-height: var(--sh-control);
}
a {
  color: var(--vp-c-text-2);
}
a:hover,
a[aria-current] {
  color: var(--vp-c-brand-1);
}
a[aria-current] {
  box-shadow: 0 2px currentColor;
}
header button {
  width: 104px;
}
</style>
