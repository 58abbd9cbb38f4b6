import { WHITE, type Gallery } from "./gallery.js";

const SIDE = 40;

/** The brightness of each sample, from 0 to 1, at x and y from −1 to 1. */
const DRAWINGS: Record<string, (x: number, y: number, r: number) => number> = {
  ball: (x, y, r) => (r < 0.75 ? 0.5 * (Math.sqrt(0.57 - r * r) - x - y) + 0.3 : 0.85),
  ripples: (_x, _y, r) => 0.5 + 0.5 * Math.cos(13 * r) * Math.exp(-r),
  dunes: (x, y) => (1.6 * y + 0.35 * Math.sin(4 * x + 2 * y) + 4) % 1,
  sunset: (x, y) => (y > 0.3 ? 0.35 - 0.25 * y : Math.hypot(x, y - 0.2) < 0.4 ? 1 : 0.65 + 0.3 * y),
  spiral: (x, y, r) => 0.5 + 0.45 * Math.sin(2 * Math.atan2(y, x) + 8 * r),
  pyramid: (x, y) =>
    Math.abs(x) > Math.abs(y) ? 0.5 - 0.2 * Math.sign(x) : 0.5 - 0.45 * Math.sign(y),
};

/** Gray pictures to begin with. */
export const GRAY_SAMPLES: Gallery = {
  columns: SIDE,
  length: SIDE * SIDE,
  isGray: true,
  pictures: Object.entries(DRAWINGS).map(([label, draw]) => ({
    label,
    pixels: Int16Array.from({ length: SIDE * SIDE }, (_, i) => {
      const [x, y] = [i % SIDE, Math.floor(i / SIDE)].map((at) => (2 * at + 1) / SIDE - 1);
      return Math.round(WHITE * Math.max(0, Math.min(1, draw(x, y, Math.hypot(x, y)))));
    }),
  })),
};
