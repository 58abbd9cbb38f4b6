import { Matrix, type MatrixLike } from "@spikehedron/linalg";
import { checkLength } from "@spikehedron/linalg/checks";
import type { NamedFile } from "../named-file.js";
import { writePatterns, type WritePatternOptions } from "./write-patterns.js";

/** One PNG for each pattern, named by its index and its label, as `3-seven.png`. */
export async function writePictures(
  patterns: MatrixLike,
  { convention, labels }: Omit<WritePatternOptions, "format"> = {},
): Promise<NamedFile[]> {
  const rows = Matrix.from(patterns, "patterns").toRows();
  if (labels) checkLength("labels", labels, rows.length);
  const files: NamedFile[] = [];
  for (const [i, row] of rows.entries()) {
    // Only letters and digits reach the name, so a label can never be a path.
    const words = labels?.[i].slice(0, 60).match(/[\p{L}\p{N}_]+/gu) ?? [];
    const bytes = await writePatterns([row], {
      format: "png",
      convention,
      labels: labels && [labels[i]],
    });
    files.push({ name: `${[i, ...words].join("-")}.png`, bytes });
  }
  return files;
}
