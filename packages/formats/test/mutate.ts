import type { Random } from "@spikehedron/linalg";
import { unzipSync, zipSync } from "fflate";
import { crc32 } from "../src/bytes/checksums.js";
import { latin1 } from "../src/bytes/latin1.js";

const EDGES = [0, 1, 2, 127, 128, 255, ...'0189-.e<"'.split("").map((c) => c.charCodeAt(0))];

/** A file with a few changes. Checksums are made right again, so that the parser sees them. */
export function mutate(bytes: Uint8Array, random: Random): Uint8Array {
  const signature = latin1(bytes.subarray(0, 4));
  if (signature === "\x89PNG") return sealPng(edit(bytes, random));
  if (signature !== "PK\x03\x04" || random.integer(4) === 0) return edit(bytes, random);
  const files: Record<string, Uint8Array> = unzipSync(bytes);
  const names = Object.keys(files).filter((name) => !/theme|docProps/.test(name));
  const name = names[random.integer(names.length)];
  return zipSync({ ...files, [name]: edit(files[name], random) }, { level: 0 });
}

function edit(bytes: Uint8Array, random: Random): Uint8Array {
  const changed = new Uint8Array(bytes);
  const anywhere = () => random.integer(bytes.length);
  for (let edits = 1 + random.integer(3); edits > 0; edits--) {
    // Headers stand at the start, and directories at the end.
    const near = random.integer(Math.min(200, bytes.length));
    const at = [near, bytes.length - 1 - near, anywhere(), anywhere()][random.integer(4)];
    const kind = random.integer(5);
    if (kind === 0) changed[at] ^= 1 << random.integer(8);
    else if (kind === 1) changed[at] = random.integer(256);
    else if (kind === 2) changed.fill(255, at, at + 4);
    else if (kind === 3) changed[at] = EDGES[random.integer(EDGES.length)];
    else changed.set(bytes.subarray(anywhere()).subarray(0, Math.min(8, bytes.length - at)), at);
  }
  return changed;
}

function sealPng(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer);
  for (let at = 8; at + 12 <= bytes.length;) {
    const end = at + 8 + view.getUint32(at);
    if (end + 4 <= bytes.length) view.setUint32(end, crc32(bytes.subarray(at + 4, end)));
    at = end + 4;
  }
  return bytes;
}
