import { appendFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createRandom } from "@spikehedron/linalg";
import { count, rounded, spread, table, times } from "../cells.js";
import type { Read } from "../processes/read-file.js";
import { runNode } from "../run-node.js";
import { Disagreement, type Bench, type Findings } from "../section.js";
import { race, ratio, type Lap } from "../timing.js";

const SCRIPT = fileURLToPath(new URL("../processes/read-file.js", import.meta.url));
const COLUMNS = 784;

/** A kind of table, and how it spells a random number between 0 and 1. */
interface Kind {
  readonly name: string;
  readonly delimiter: string;
  readonly threshold: number;
  readonly spell: (x: number) => string;
}

const bits = { threshold: 0.5, spell: (x: number) => (x < 0.5 ? "0" : "1") };
const KINDS: readonly Kind[] = [
  { name: "Bits, commas", delimiter: ",", ...bits },
  { name: "Bits, spaces", delimiter: " ", ...bits },
  { name: "±1, tabs", delimiter: "\t", threshold: 0, spell: (x) => (x < 0.5 ? "-1" : "1") },
  { name: "0–255, semicolons", delimiter: ";", threshold: 128, spell: (x) => `${(256 * x) | 0}` },
  { name: "Four decimals, bars", delimiter: "|", threshold: 0.5, spell: (x) => x.toFixed(4) },
  { name: "19 digits, spaces", delimiter: " ", threshold: 0.5, spell: (x) => x.toExponential(18) },
];

export async function reading({ quick, peers, folder }: Bench): Promise<Findings> {
  const [path, bytes] = [join(folder, "table.txt"), quick ? 1e5 : 1e8];
  const rows = [["Table", "Rows", "spikehedron", "Peak memory", "`numpy.loadtxt`", "Over numpy"]];
  for (const kind of quick ? KINDS.slice(0, 1) : KINDS) {
    const { name, delimiter, threshold } = kind;
    const { lines, on } = writeTable(path, kind, bytes);
    const { ours, numpy } = await race(
      {
        ours: () => Promise.resolve(JSON.parse(runNode(SCRIPT, path)) as Lap<Read>),
        numpy: peers.enter<Read>("numpy_read", ["numpy"], { path, delimiter, threshold }),
      },
      { rounds: quick ? 1 : 3 },
    );
    peers.dismiss();
    rmSync(path);
    if ([ours, numpy].some((each) => each && each.result.on.join() !== on.join())) {
      throw new Disagreement(`${name}: the table was not read as it was written.`);
    }
    rows.push([
      name,
      count(lines),
      spread(ours?.seconds),
      `${rounded((ours?.result.peak ?? NaN) / 1e6)} MB`,
      spread(numpy?.seconds),
      times(ratio(ours, numpy)),
    ]);
  }
  return {
    markdown: table(
      `Processor time for tables of ${bytes / 1e6} MB, with ${COLUMNS} random values per row.`,
      rows,
    ),
  };
}

/** Repeats a block of random rows up to the size, and counts the entries of each column that are on. */
function writeTable(path: string, kind: Kind, bytes: number): { lines: number; on: number[] } {
  const random = createRandom(0, kind.name);
  const cells = Array.from({ length: 50 }, () =>
    Array.from({ length: COLUMNS }, () => kind.spell(random.uniform())),
  );
  const block = cells.map((row) => `${row.join(kind.delimiter)}\n`).join("");
  const copies = Math.ceil(bytes / block.length);
  for (let i = 0; i < copies; i++) appendFileSync(path, block);
  const onIn = (j: number): number =>
    cells.filter((row) => Number(row[j]) >= kind.threshold).length;
  return { lines: copies * cells.length, on: cells[0].map((_, j) => copies * onIn(j)) };
}
