import type { Matrix } from "@spikehedron/linalg";
import { concatenate } from "../bytes/concatenate.js";
import type { Convention } from "../patterns/convention.js";

/** Patterns as CSV. Labels are the first column, or the header if the patterns are columns. */
export async function writeCsv(
  values: Matrix,
  { dtype, transposed, dimensions }: Convention,
  labels: readonly string[] | null,
): Promise<Uint8Array> {
  const isBoolean = dtype === "bool" && values.data.every((value) => value === 0 || value === 1);
  const inColumns = transposed && dimensions.length === 1;
  let lines = (inColumns ? values.transpose() : values)
    .toRows()
    .map((row) =>
      Array.from(row, (value) => (isBoolean ? (value ? "TRUE" : "FALSE") : value)).join(),
    );
  if (labels) {
    const { default: papa } = await import("papaparse");
    // A spreadsheet would run a label that starts with =, +, - or @ as a formula.
    const cells = labels.map((label) =>
      papa.unparse([[label]], { quotes: true, escapeFormulae: /^[=+\-@\t\r]/ }),
    );
    const names = Array.from({ length: values.cols }, (_, j) => `x${j}`);
    lines = inColumns
      ? [cells.join(), ...lines]
      : [`label,${names.join()}`, ...lines.map((line, i) => `${cells[i]},${line}`)];
  }
  const encoder = new TextEncoder();
  return concatenate(lines.map((line) => encoder.encode(`${line}\n`)));
}
