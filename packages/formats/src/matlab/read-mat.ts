import type { Archive, LazyArray } from "../arrays/nd-array.js";
import { ByteReader } from "../bytes/byte-reader.js";
import { adler32 } from "../bytes/checksums.js";
import { inflate, inflateStart } from "../bytes/decompress.js";
import { latin1 } from "../bytes/latin1.js";
import { checkLimit, limits } from "../limits.js";
import { damaged } from "../wording.js";
import { ELEMENT, readElement, type Element } from "./elements.js";
import { openFields, openVariable, readHeading, type Heading } from "./read-variable.js";

/** Enough for a variable's class, dimensions and name. */
const HEADING_BYTES = 2 ** 12;

/** A struct of up to this size is always opened, since it may hold the labels. */
const SMALL_STRUCT_BYTES = 2 ** 24;

interface Variable {
  readonly heading: Heading;
  readonly size: number;
  readonly load: () => Element;
}

/**
 * The variables of a MAT-file of version 5, 6 or 7, each unpacked when it is called for. A struct
 * must be unpacked to list its fields, so a large one is left shut if another variable is `wanted`.
 */
export function readMat(bytes: Uint8Array, wanted: string | undefined): Archive {
  const variables = listVariables(bytes);
  const has = (name: string): boolean => variables.some(({ heading }) => heading.name === name);
  const chosen = wanted?.split(".")[0] ?? (has("cues") ? undefined : "patterns");
  const isChosen = chosen !== undefined && has(chosen);
  const arrays = new Map<string, LazyArray>();
  for (const { heading, size, load } of variables) {
    const { name, isStruct } = heading;
    // A variable with no name is MATLAB's own bookkeeping.
    if (!name) continue;
    if (!isStruct) arrays.set(name, openVariable(heading, load));
    else if (size <= SMALL_STRUCT_BYTES || !isChosen || name === chosen) {
      for (const [field, array] of openFields(load())) arrays.set(name + field, array);
    }
  }
  return arrays;
}

function listVariables(bytes: Uint8Array): Variable[] {
  const mark = latin1(bytes.subarray(126, 128));
  if (mark !== "IM" && mark !== "MI") throw damaged("its header has no byte-order mark");
  const reader = new ByteReader(bytes, mark === "IM" ? "little" : "big");
  if (reader.seek(124).uint16() !== 0x0100) throw damaged("its header has an unknown version");
  const variables: Variable[] = [];
  let unpacked = 0;
  const spend = (size: number): void =>
    checkLimit((unpacked += size), limits.fileBytes, "bytes unpacked");
  for (reader.seek(128); reader.remaining > 0;) {
    const element = readElement(reader);
    const variable =
      element.type === ELEMENT.compressed
        ? compressed(element, spend)
        : { heading: readHeading(element), size: 0, load: () => element };
    checkLimit(variables.push(variable), limits.arrays, "variables or more");
  }
  return variables;
}

function compressed({ bytes, order }: Element, spend: (size: number) => void): Variable {
  const start = new ByteReader(inflateStart(bytes, "zlib", HEADING_BYTES), order);
  const [type, size] = [start.uint32(), 8 + start.uint32()];
  if (start.offset + start.remaining < Math.min(size, HEADING_BYTES)) {
    spend(size);
    throw damaged("a variable is shorter than it says");
  }
  return {
    heading: readHeading({ type, bytes: start.take(start.remaining), order }),
    size,
    load() {
      spend(size);
      const content = inflate(bytes, "zlib", size, size + 8);
      if (!content || adler32(content) !== new ByteReader(bytes.subarray(-4), "big").uint32()) {
        throw damaged("the size or the checksum of a variable is wrong");
      }
      return readElement(new ByteReader(content, order));
    },
  };
}
