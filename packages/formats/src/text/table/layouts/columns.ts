import { InputError } from "@spikehedron/linalg";
import type { ReadContext } from "../../../patterns/read-context.js";
import { isText, parseCell } from "../../cells.js";
import { namesLabels } from "./column-names.js";
import { columnOf, countsUp, type Heading, type Roles } from "./layout.js";

/** The columns of a sample. */
export class Columns {
  readonly all: readonly number[];
  readonly names: readonly string[];
  readonly rows: Heading["rows"];

  constructor({ rows, header }: Heading) {
    this.rows = rows;
    this.all = rows[0].cells.map((_, j) => j);
    this.names = header?.cells ?? [];
  }

  /** Whether a column has neither a name nor content. */
  isEmpty(j: number): boolean {
    return !this.names[j] && this.rows.every(({ cells }) => !cells[j]);
  }

  /** Whether a column holds more words than numbers. */
  isWordy(j: number): boolean {
    let lead = 0;
    for (const cell of columnOf(this.rows, j)) {
      if (!Number.isNaN(parseCell(cell))) lead += isText(cell) ? 1 : -1;
    }
    return lead > 0;
  }

  /** Drops empty columns, first from the end, as long as more than `fewest` are left. */
  trim(columns: readonly number[], fewest: number): number[] {
    let [start, end] = [0, columns.length];
    while (end - start > fewest && this.isEmpty(columns[end - 1])) end--;
    while (end - start > fewest && this.isEmpty(columns[start])) start++;
    return columns.slice(start, end);
  }

  /** Drops the empty columns that cannot be entries: past a label, or past the names of a header. */
  withoutStrays(columns: readonly number[]): readonly number[] {
    const core = this.trim(columns, 1);
    if (core.length > 1 && core.every((j) => this.names[j])) return core;
    const [first, last] = [columns.indexOf(core[0]), columns.indexOf(core[core.length - 1])];
    return columns.filter((j, i) =>
      i < first ? core[0] - j === first - i : i <= last || j - columns[last] === i - last,
    );
  }

  /** The roles of all columns, given those of values. The best of the others gives the labels. */
  roles(values: readonly number[], asked: number | undefined, context: ReadContext): Roles {
    if (values.length === 0) throw new InputError("it has labels, but no column of numbers.");
    const taken = new Set(values);
    const rest = this.all.filter((j) => !taken.has(j));
    const side = rest.filter((j) => j === asked || !this.isEmpty(j));
    const isNamed = (j: number): boolean => namesLabels(this.names, j);
    const preferences = [
      (j: number) => this.isWordy(j) && isNamed(j),
      (j: number) => this.isWordy(j),
      isNamed,
      (j: number) => context.columns === undefined && !countsUp(this.rows, j),
    ];
    const found = preferences.map((prefers) => side.find(prefers)).find((j) => j !== undefined);
    const label = context.labelColumn === undefined ? found : asked;
    const empty = rest.filter((j) => j !== asked && this.isEmpty(j));
    return { values, label, skipped: side.filter((j) => j !== label), empty };
  }
}
