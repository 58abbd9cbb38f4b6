import { InputError } from "@spikehedron/linalg";
import type { Archive, NdArray } from "../arrays/nd-array.js";
import { ByteReader } from "../bytes/byte-reader.js";
import { adler32 } from "../bytes/checksums.js";
import { inflate } from "../bytes/decompress.js";
import { latin1 } from "../bytes/latin1.js";
import { checkLimit, limits } from "../limits.js";
import { damaged, SAVE_AS_V7 } from "../wording.js";
import { ELEMENT, readElement, type Element } from "./elements.js";
import { readVariable } from "./read-variable.js";

/** The variables of a MAT-file of version 5, 6 or 7. */
export function readMat(bytes: Uint8Array): Archive {
  const mark = latin1(bytes.subarray(126, 128));
  if (mark !== "IM" && mark !== "MI") throw damaged("its header has no byte-order mark");
  const reader = new ByteReader(bytes, mark === "IM" ? "little" : "big");
  if (reader.seek(124).uint16() !== 0x0100) {
    throw new InputError(`it is a MAT-file of version 7.3, which is not read. ${SAVE_AS_V7}`);
  }
  const arrays = new Map<string, () => NdArray>();
  let [values, unpackedBytes] = [0, 0];
  const spend = (count: number): void => checkLimit((values += count), limits.values, "values");
  for (reader.seek(128); reader.remaining > 0;) {
    let element = readElement(reader);
    if (element.type === ELEMENT.compressed) element = unpack(element, unpackedBytes);
    unpackedBytes += element.bytes.length;
    // A variable with no name is MATLAB's own bookkeeping.
    for (const [name, array] of readVariable(element, spend))
      if (name) arrays.set(name, () => array);
  }
  return arrays;
}

function unpack({ bytes, order }: Element, unpackedBytes: number): Element {
  const size = 8 + new ByteReader(inflate(bytes, "zlib", 8), order).skip(4).uint32();
  checkLimit(unpackedBytes + size, limits.fileBytes, "bytes unpacked");
  const content = inflate(bytes, "zlib", size + 8);
  if (adler32(content) !== new ByteReader(bytes.subarray(-4), "big").uint32()) {
    throw damaged("the checksum of a variable is wrong");
  }
  return readElement(new ByteReader(content, order));
}
