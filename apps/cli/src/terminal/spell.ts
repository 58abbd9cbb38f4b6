import type { Convention } from "@spikehedron/formats";
import { rounded } from "./wording.js";

/** Entries in the user's own values: run together, as `0110`, where each is one character. */
export function spell(entries: ArrayLike<number>, { levels }: Convention): string {
  const words = Array.from(entries, (entry) => {
    if (Number.isNaN(entry)) return "?";
    if (!levels) return rounded(entry);
    if (levels.low < 0) return entry > 0 !== levels.inverted ? "+" : "-";
    return entry > 0 !== levels.inverted ? "1" : "0";
  });
  return words.join(words.every((word) => word.length === 1) ? "" : " ");
}
