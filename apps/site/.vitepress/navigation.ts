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
  {
    text: "Manual",
    items: links({
      "get-started": "Get started",
      idea: "The idea, in pictures",
      "your-data": "Your own data",
      choosing: "Choosing a rule and a shape",
      experiments: "Experiments and sweeps",
      laboratory: "Input, noise and damage",
      robustness: "Robustness",
      "writing-a-shape": "Writing a shape",
      paper: "The paper's results",
      performance: "Performance",
      "python-matlab": "Python and MATLAB",
    }),
  },
  {
    text: "Reference",
    items: [
      ...links({
        "reference/cli": "Command line",
        "reference/formats": "File formats",
        "reference/limits": "Limits",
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
