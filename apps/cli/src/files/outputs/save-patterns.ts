import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { patternFormats, writePatterns, writePictures } from "@spikehedron/formats";
import type { WritePatternOptions } from "@spikehedron/formats";
import { saveFile } from "@spikehedron/formats/node";
import type { MatrixLike } from "@spikehedron/linalg";
import { isFolder } from "./check-outputs.js";
import { formatFor } from "./format-for.js";

/** Writes patterns to the file of `--output`, or one picture each to its folder. */
export async function savePatterns(
  path: string,
  patterns: MatrixLike,
  options: Omit<WritePatternOptions, "format">,
): Promise<void> {
  if (!isFolder(path)) {
    const format = formatFor("--output", path, patternFormats);
    return saveFile(path, await writePatterns(patterns, { format, ...options }));
  }
  const pictures = await writePictures(patterns, options);
  await mkdir(path, { recursive: true });
  for (const { name, bytes } of pictures) await saveFile(join(path, name), bytes);
}
