// The compression of fax machines (ITU-T T.4 and T.6), which MATLAB uses for every binary picture.
import { damaged } from "../../../wording.js";
import { MODES, RUNS } from "./fax-codes.js";

/**
 * A row is runs that start at a whole byte; runs after an end-of-line code; its changes from the
 * row above; or either of the last two, as one bit after that code says.
 */
export type FaxScheme = "aligned" | "lines" | "changes" | "mixed";

const LONGEST_WORD = 13;
const broken = (): Error => damaged("its compressed pixels do not unpack");

/** Rows of bits, 1 for black, each padded to whole bytes. */
export function unpackFax(
  packed: Uint8Array,
  width: number,
  rows: number,
  scheme: FaxScheme,
): Uint8Array {
  const bits = new Bits(packed);
  const lineBytes = Math.ceil(width / 8);
  const content = new Uint8Array(rows * lineBytes);
  let changes: number[] = [];
  for (let y = 0; y < rows; y++) {
    if (scheme === "aligned") bits.align();
    if (scheme === "lines" || scheme === "mixed") while (bits.next() === 0);
    const isRelative = scheme === "changes" || (scheme === "mixed" && bits.next() === 0);
    changes = readRow(bits, width, isRelative ? changes : undefined);
    for (let i = 0; i < changes.length; i += 2) {
      for (let x = changes[i]; x < (changes[i + 1] ?? width); x++) {
        content[y * lineBytes + (x >> 3)] |= 0x80 >> (x & 7);
      }
    }
  }
  return content;
}

/** The places where a row changes color. It starts in white. */
function readRow(bits: Bits, width: number, above: readonly number[] | undefined): number[] {
  const changes: number[] = [];
  let [x, i] = [-1, 0];
  const changeAt = (place: number): void => {
    if (place < Math.max(x, 0) || place > width) throw broken();
    x = place;
    // Two changes at one place are none.
    if (changes.at(-1) === x) changes.pop();
    else changes.push(x);
  };
  const readRun = (): void => changeAt(Math.max(x, 0) + bits.run(changes.length % 2));
  while (x < width) {
    const mode = above && bits.word(MODES);
    if (!above || mode === undefined || mode === "runs") {
      readRun();
      if (above) readRun();
      continue;
    }
    // The first change above that lies to the right, and is to the same color as the next one here.
    while (i > 0 && !(above[i - 1] <= x)) i--;
    while (above[i] <= x || i % 2 !== changes.length % 2) i++;
    if (mode === "pass") x = above[i + 1] ?? width;
    else changeAt((above[i] ?? width) + mode);
  }
  return changes;
}

class Bits {
  #at = 0;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  next(): number {
    if (this.#at >= 8 * this.#bytes.length) throw damaged("its compressed pixels end early");
    return (this.#bytes[Math.floor(this.#at / 8)] >> (7 - (this.#at++ % 8))) & 1;
  }

  align(): void {
    this.#at = 8 * Math.ceil(this.#at / 8);
  }

  word<Meaning>(table: ReadonlyMap<number, Meaning>): Meaning {
    for (let word = 1; word < 1 << LONGEST_WORD;) {
      const meaning = table.get((word = 2 * word + this.next()));
      if (meaning !== undefined) return meaning;
    }
    throw broken();
  }

  /** A run is any number of multiples of 64, and then a rest. */
  run(color: number): number {
    for (let length = 0; ;) {
      const part = this.word(RUNS[color]);
      length += part;
      if (part < 64) return length;
    }
  }
}
