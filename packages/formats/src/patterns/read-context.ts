import type { PictureForm } from "../pictures/picture-form.js";
import type { Convention } from "./convention.js";
import type { ReadOptions } from "./read-options.js";

/** The values that an entry may take, or null for any real number. */
export type Symbols = readonly number[] | null;

/** The options, and what is known of the patterns before they are read. */
export interface ReadContext extends ReadOptions {
  readonly symbols: Symbols;
  /** Whether real values are kept, and with them the colors of pictures. */
  readonly continuous?: boolean;
  /** The form to give all pictures of real values. By default each file keeps its own. */
  readonly form?: PictureForm;
  /** For cues, the length of the memory's patterns. */
  readonly length?: number;
  /** For cues, the memory's convention. */
  readonly convention?: Convention;
}

/** Whether the entries are ±1, so that values are thresholded. */
export function isBinary(symbols: Symbols): boolean {
  return symbols?.length === 2 && symbols.includes(-1) && symbols.includes(1);
}
