import { damaged } from "../wording.js";

/** Reads through bytes, and never past their end. */
export class ByteReader {
  offset = 0;
  readonly littleEndian: boolean;
  readonly #bytes: Uint8Array;
  readonly #view: DataView;

  constructor(bytes: Uint8Array, order: "little" | "big") {
    this.littleEndian = order === "little";
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get remaining(): number {
    return this.#bytes.length - this.offset;
  }

  seek(offset: number): this {
    this.offset = 0;
    return this.skip(offset);
  }

  skip(length: number): this {
    if (!(length >= 0 && length <= this.remaining)) {
      throw damaged(`${length} bytes are needed where ${this.remaining} are left`);
    }
    this.offset += length;
    return this;
  }

  /** A view of the next bytes. */
  take(length: number): Uint8Array {
    return this.#bytes.subarray(this.offset, this.skip(length).offset);
  }

  uint8(): number {
    return this.#view.getUint8(this.skip(1).offset - 1);
  }

  uint16(): number {
    return this.#view.getUint16(this.skip(2).offset - 2, this.littleEndian);
  }

  uint32(): number {
    return this.#view.getUint32(this.skip(4).offset - 4, this.littleEndian);
  }

  uint64(): number {
    return Number(this.#view.getBigUint64(this.skip(8).offset - 8, this.littleEndian));
  }
}
