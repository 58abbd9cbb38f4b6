import { InputError } from "@spikehedron/linalg";
import { checkLimit, limits } from "../limits.js";
import { damaged } from "../wording.js";
import { ByteReader } from "./byte-reader.js";
import { crc32 } from "./checksums.js";
import { concatenate } from "./concatenate.js";
import { inflate, MAX_EXPANSION } from "./decompress.js";

/** A header of ten bytes, an empty block, and a trailer with the checksum and the size. */
const SMALLEST_MEMBER = 20;
const MAX_MEMBERS = 2 ** 16;

/** The content of a gzip file. No more is ever unpacked than the file says that it holds. */
export function gunzip(bytes: Uint8Array): Uint8Array {
  const members = splitMembers(bytes);
  // What looks like a second header may be chance in the data of the only member.
  const whole =
    members.length > 1 && statedSize(bytes) <= limits.fileBytes ? unpack(bytes) : undefined;
  if (whole) return whole;

  const sizes = members.map(statedSize);
  if (sizes.some((size, i) => size > MAX_EXPANSION * members[i].length)) {
    throw damaged("its stated size is impossible");
  }
  const total = sizes.reduce((sum, size) => sum + size);
  if (total > limits.fileBytes) {
    throw new InputError(
      `it says that it unpacks to ${total.toLocaleString("en-US")} bytes, and the limit is 1 GiB. ` +
        "Use a smaller part of the data. If the data is smaller, the file is cut short: copy it again.",
    );
  }
  const parts = members.map((member) => {
    const part = unpack(member);
    if (part) return part;
    throw damaged("it does not unpack to its stated size and checksum, or to 4 GiB or more");
  });
  return parts.length === 1 ? parts[0] : concatenate(parts);
}

function unpack(member: Uint8Array): Uint8Array | undefined {
  const content = inflate(member, "gzip", statedSize(member));
  const checksum = new ByteReader(member.subarray(-8), "little").uint32();
  return content && crc32(content) === checksum ? content : undefined;
}

function statedSize(member: Uint8Array): number {
  return new ByteReader(member.subarray(-4), "little").uint32();
}

/** `cat` and `bgzip` join several gzip files, and each states only its own size. */
function splitMembers(bytes: Uint8Array): Uint8Array[] {
  const starts = [0];
  let at = bytes.indexOf(0x1f, SMALLEST_MEMBER);
  while (at >= 0 && at + SMALLEST_MEMBER <= bytes.length) {
    const isHeader =
      bytes[at + 1] === 0x8b &&
      bytes[at + 2] === 8 &&
      bytes[at + 3] < 32 &&
      [0, 2, 4].includes(bytes[at + 8]) &&
      (bytes[at + 9] < 20 || bytes[at + 9] === 255);
    if (isHeader) checkLimit(starts.push(at), MAX_MEMBERS, "joined gzip files or more");
    at = bytes.indexOf(0x1f, at + (isHeader ? SMALLEST_MEMBER : 1));
  }
  return starts.map((start, i) => bytes.subarray(start, starts[i + 1]));
}
