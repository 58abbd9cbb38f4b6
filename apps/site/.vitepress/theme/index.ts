import type { Theme } from "vitepress";
import { defineClientComponent } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { h } from "vue";
import "./colors.css";
import "./manual.css";
import "./playground.css";

// Each view loads only on its own page, and only in a browser.
const HomeDemo = defineClientComponent(() => import("../../src/recall/HomeDemo.vue"));
const views = {
  RecallView: defineClientComponent(() => import("../../src/recall/RecallView.vue")),
  GeometryView: defineClientComponent(() => import("../../src/geometry/GeometryView.vue")),
  CapacityView: defineClientComponent(() => import("../../src/capacity/CapacityView.vue")),
  CircuitsView: defineClientComponent(() => import("../../src/circuits/CircuitsView.vue")),
  SequenceView: defineClientComponent(() => import("../../src/sequence/SequenceView.vue")),
  RingView: defineClientComponent(() => import("../../src/ring/RingView.vue")),
};

export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { "home-hero-image": () => h(HomeDemo) }),
  enhanceApp({ app }) {
    for (const [name, view] of Object.entries(views)) app.component(name, view);
  },
} satisfies Theme;
