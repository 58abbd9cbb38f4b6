import { InputError } from "@spikehedron/linalg";
import type { ReadContext } from "../../../patterns/read-context.js";
import { counted, quoted } from "../../../wording.js";
import type { Body } from "../read-body.js";

const TOTAL = /^((grand )?totals?|sum|mean|average|avg):?$/i;

/** Asks about a last row that is called a total or a mean, and is that of the rows above it. */
export function checkTotal({ array, labels, lines }: Body, context: ReadContext): void {
  const [count, width] = [array.shape[0] - 1, array.shape[1]];
  const label = labels?.at(-1) ?? "";
  const isSettled = (context.take ?? context.rows ?? context.length) !== undefined;
  if (isSettled || count < 2 || !TOTAL.test(label)) return;
  const sums = new Float64Array(width);
  for (let i = 0; i < count * width; i++) sums[i % width] += array.data[i];
  // A spreadsheet saves as few digits as it shows.
  const isShare = (divisor: number): boolean =>
    sums.every((sum, j) => Math.abs(sum / divisor - array.data[count * width + j]) < 0.051);
  if (!isShare(1) && !isShare(count)) return;
  throw new InputError(
    `line ${lines[count]}, ${quoted(label)}, sums up the rows above it. Delete it, or add a flag:` +
      `\n  --take ${count} reads ${counted(count, "row")}, without it` +
      `\n  --take ${count + 1} reads ${count + 1} rows, with it`,
    { code: "ambiguous" },
  );
}
