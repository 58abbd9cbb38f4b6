import { ByteReader } from "../../bytes/byte-reader.js";
import { damaged } from "../../wording.js";
import { checkPictureSize, sampleAt, type Pictures, type Pixels } from "../pixels.js";

const [ZERO, HASH, LETTER_P] = Array.from("0#P", (character) => character.charCodeAt(0));
const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;
const isSpace = (byte: number): boolean => byte === 32 || (byte >= 9 && byte <= 13);
const isLineEnd = (byte: number): boolean => byte === 10 || byte === 13;

/** A Netpbm file, P1 to P6, which may hold several pictures. */
export function readNetpbm(bytes: Uint8Array): Pictures {
  function* frames(scanner: Scanner): Generator<Pixels> {
    do yield readPixels(scanner);
    while (scanner.skipSpace());
  }
  return { frames: frames(new Scanner(bytes)) };
}

function readPixels(scanner: Scanner): Pixels {
  const [letter, digit] = scanner.take(2);
  const kind = digit - ZERO;
  if (letter !== LETTER_P || kind < 1 || kind > 6) throw damaged("it has more data than pixels");
  const [isBitmap, isPlain, channels] = [kind % 3 === 1, kind <= 3, kind % 3 === 0 ? 3 : 1];
  const [width, height, max] = [
    scanner.number(),
    scanner.number(),
    isBitmap ? 1 : scanner.number(),
  ];
  if (!max || max > 65535) throw damaged("its header is not valid");
  checkPictureSize(width, height);
  const perRow = width * channels;
  let samples: Uint16Array;
  if (isPlain) {
    if (perRow * height > scanner.remaining) throw damaged("it has too few pixels");
    samples = new Uint16Array(perRow * height).map(() => scanner.number(isBitmap ? 1 : 16, max));
  } else {
    const depth = isBitmap ? 1 : max > 255 ? 16 : 8;
    const lineBytes = Math.ceil((perRow * depth) / 8);
    const raster = scanner.skip(1).take(lineBytes * height);
    const padded = (8 * lineBytes) / depth;
    samples = new Uint16Array(perRow * height).map((_, i) =>
      sampleAt(raster, Math.floor(i / perRow) * padded + (i % perRow), depth),
    );
    if (samples.some((sample) => sample > max)) throw damaged(`a sample is above ${max}`);
  }
  // In a bitmap 1 is black.
  return {
    width,
    height,
    channels,
    max,
    samples: isBitmap ? samples.map((bit) => 1 - bit) : samples,
  };
}

class Scanner extends ByteReader {
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    super(bytes, "big");
    this.#bytes = bytes;
  }

  /** Passes white space and comments, and says whether anything is left. */
  skipSpace(): boolean {
    for (let inComment = false; this.remaining > 0; this.offset++) {
      const byte = this.#bytes[this.offset];
      inComment = byte === HASH || (inComment && !isLineEnd(byte));
      if (!inComment && !isSpace(byte)) return true;
    }
    return false;
  }

  number(maxDigits = 16, max = Infinity): number {
    this.skipSpace();
    const start = this.offset;
    let value = 0;
    while (this.offset - start < maxDigits && isDigit(this.#bytes[this.offset])) {
      value = 10 * value + this.uint8() - ZERO;
    }
    if (this.offset === start) throw damaged(`a number is missing at byte ${start}`);
    if (value > max) throw damaged(`a sample is above ${max}`);
    return value;
  }
}
