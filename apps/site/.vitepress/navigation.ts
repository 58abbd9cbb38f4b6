import type { DefaultTheme } from "vitepress";
import { entryPoints, pageOf } from "../scripts/entry-points.js";

const links = (pages: Record<string, string>): { text: string; link: string }[] =>
  Object.entries(pages).map(([page, text]) => ({ text, link: `/${page}` }));

export const nav: DefaultTheme.NavItem[] = [
  { text: "Playground", link: "/playground/recall", activeMatch: "^/playground/" },
  { text: "Manual", link: "/get-started", activeMatch: "^/(?!playground/|api/).+" },
  { text: "API", link: "/api/", activeMatch: "^/api/" },
];

export const sidebar: DefaultTheme.SidebarItem[] = [
  { text: "Start", items: links({ "get-started": "Get started" }) },
  {
    text: "Recall your data",
    items: links({
      "your-data": "Your data",
      choosing: "Choosing a rule and a shape",
      "python-matlab": "Python and MATLAB",
    }),
  },
  {
    text: "Understand",
    items: links({
      idea: "The idea",
      model: "The model",
      paper: "The paper's results",
    }),
  },
  {
    text: "Beyond the paper",
    items: links({
      circuits: "Synapses and other circuits",
      robustness: "Robustness",
      online: "Learning online",
      moving: "Sequences and flows",
      laboratory: "Input, noise and damage",
      experiments: "Sweeps",
      "writing-a-shape": "Writing a shape",
    }),
  },
  {
    text: "Reference",
    items: [
      ...links({
        "reference/cli": "Command line",
        "reference/formats": "File formats",
        "reference/limits": "Limits",
        performance: "Performance",
      }),
      {
        text: "API",
        link: "/api/",
        collapsed: true,
        items: entryPoints().map(({ name }) => ({ text: name, link: `/api/${pageOf(name)}` })),
      },
    ],
  },
  { items: links({ contributing: "Contributing" }) },
];
