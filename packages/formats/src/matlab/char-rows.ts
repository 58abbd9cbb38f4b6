import { claimedSize, type StringArray } from "../arrays/nd-array.js";
import { checkLimit, limits } from "../limits.js";

/** Refuses a char array of too many bytes or letters to hold as strings. */
export function checkTextSize(size: number): void {
  checkLimit(size, 8 * limits.patterns, "bytes of text");
}

/** The rows of a char array, whose letters or UTF-16 codes run down its columns. */
export function charRows(letters: ArrayLike<string | number>, count: number): StringArray {
  checkTextSize(letters.length);
  const rows = Array.from({ length: claimedSize([count], limits.patterns) }, () => "");
  for (let i = 0; count > 0 && i < letters.length; i++) {
    const letter = letters[i];
    rows[i % count] += typeof letter === "string" ? letter : String.fromCharCode(letter);
  }
  return { shape: [count], strings: rows.map((row) => row.trimEnd()) };
}
