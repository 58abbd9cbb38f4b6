import { InputError } from "@spikehedron/linalg";
import { ByteReader } from "../../../bytes/byte-reader.js";
import { adler32 } from "../../../bytes/checksums.js";
import { inflate } from "../../../bytes/decompress.js";
import { damaged } from "../../../wording.js";
import { TAG, type Directory } from "./directories.js";
import { unpackFax } from "./unpack-fax.js";

/** The kinds of compression that are read. */
// prettier-ignore
export const COMPRESSION = {
  none: 1, huffman: 2, fax3: 3, fax4: 4, lzw: 5, jpeg: 7, deflate: 8, packBits: 32773, oldDeflate: 32946,
};

/** A strip or a tile. */
export interface Block {
  readonly width: number;
  /** Its rows within the picture, and with those that may pad it below. */
  readonly rows: number;
  readonly fullRows: number;
  readonly lineBytes: number;
  /** The samples of a pixel, and the bits of a sample. */
  readonly perPixel: number;
  readonly depth: number;
}

const REVERSED = Uint8Array.from({ length: 256 }, (_, byte) =>
  parseInt([...byte.toString(2).padStart(8, "0")].reverse().join(""), 2),
);

/** The bytes of a block's rows. Unpacking stops when they are full. */
export function unpackBlock(stored: Uint8Array, page: Directory, block: Block): Uint8Array {
  const packed =
    page.number(TAG.fillOrder, 1) === 2 ? stored.map((byte) => REVERSED[byte]) : stored;
  const size = block.rows * block.lineBytes;
  const compression = page.number(TAG.compression, COMPRESSION.none);
  switch (compression) {
    case COMPRESSION.none:
      return packed;
    case COMPRESSION.lzw:
      return unpackLzw(packed, size);
    case COMPRESSION.packBits:
      return unpackBits(packed, size);
    case COMPRESSION.deflate:
    case COMPRESSION.oldDeflate: {
      const content = inflate(packed, "zlib", size, block.fullRows * block.lineBytes);
      const checksum = new ByteReader(packed.subarray(-4), "big").uint32();
      if (content && adler32(content) === checksum) return content;
      throw damaged("the size or the checksum of its pixels is wrong");
    }
    case COMPRESSION.huffman:
    case COMPRESSION.fax3:
    case COMPRESSION.fax4: {
      if (block.depth * block.perPixel !== 1)
        throw damaged("its compression does not fit its depth");
      const mixed = (page.number(TAG.faxOptions, 0) & 1) === 1;
      const fax3 = mixed ? "mixed" : "lines";
      const scheme =
        compression === COMPRESSION.fax3
          ? fax3
          : compression === COMPRESSION.fax4
            ? "changes"
            : "aligned";
      return unpackFax(packed, block.width, block.rows, scheme);
    }
    default:
      throw new InputError(
        `it is a TIFF with compression ${compression}, which is not read. Save it with LZW, ZIP or none.`,
      );
  }
}

/** A byte n below 128 is followed by n + 1 bytes, and one above by a byte to repeat 257 − n times. */
function unpackBits(packed: Uint8Array, size: number): Uint8Array {
  const reader = new ByteReader(packed, "big");
  const content = new Uint8Array(size);
  for (let at = 0; at < size;) {
    const n = reader.uint8();
    if (n === 128) continue;
    const length = n < 128 ? n + 1 : 257 - n;
    if (n < 128) content.set(reader.take(length).subarray(0, size - at), at);
    else content.fill(reader.uint8(), at, at + length);
    at += length;
  }
  return content;
}

const [CLEAR, END, FIRST_FREE, CODES] = [256, 257, 258, 4096];

/** Each code that is added stands for the output of one code, and the first byte of the next. */
function unpackLzw(packed: Uint8Array, size: number): Uint8Array {
  const content = new Uint8Array(size);
  const starts: number[] = [];
  for (let at = 0, bit = 0; at < size;) {
    const width = Math.min(12, 32 - Math.clz32(FIRST_FREE + starts.length));
    if (bit + width > 8 * packed.length) throw damaged("its compressed pixels end early");
    const byte = bit >>> 3;
    const window = (packed[byte] << 16) | (packed[byte + 1] << 8) | packed[byte + 2];
    const code = (window >> (24 - width - (bit & 7))) & ((1 << width) - 1);
    bit += width;
    if (code === CLEAR) starts.length = 0;
    else if (code === END || code - FIRST_FREE >= starts.length) {
      throw damaged("its compressed pixels do not unpack");
    } else {
      if (starts.length < CODES) starts.push(at);
      if (code < CLEAR) content[at++] = code;
      else {
        const last = starts[code - FIRST_FREE + 1];
        for (let from = starts[code - FIRST_FREE]; from <= last; from++)
          content[at++] = content[from];
      }
    }
  }
  return content;
}
