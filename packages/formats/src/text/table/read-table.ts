import { InputError } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { chooseColumns } from "../../patterns/gathering/choose-columns.js";
import type { ReadContext } from "../../patterns/read-context.js";
import type { Source } from "../../patterns/gathering/source.js";
import { counted, rounded } from "../../wording.js";
import { checkTotal } from "./layouts/check-total.js";
import { layoutOf, notesOn } from "./describe-body.js";
import type { Doubt, Layout } from "./layouts/layout.js";
import { listLayouts } from "./layouts/list-layouts.js";
import { readBody, type Body } from "./read-body.js";
import type { Records } from "./records.js";
import { takeSample, type Sample } from "./layouts/take-sample.js";

/**
 * Reads a table in three steps: list the layouts that a sample of its rows allows, keep those that
 * explain every line, and take the one that is left. If several are left, only the user knows.
 */
export function readTable(all: Records, context: ReadContext): Source {
  const skipLines = checkNumber("--skip-lines", context.skipLines ?? 0, { min: 0, integer: true });
  const records: Records = function* () {
    for (const record of all()) if (record.line > skipLines) yield record;
  };
  const sample = takeSample(records);
  // In one column of typed rows, it is the characters that --columns can choose among.
  const plain = context.columns === undefined ? undefined : typedColumn(sample, context);
  const layouts = plain ?? listLayouts(sample, context);
  const bodies = bestFitting(
    explaining(layouts, (layout) => readBody(records, sample, layout, context)),
    context,
  );
  if (bodies.length > 1) throw ambiguity(bodies);

  const [body] = bodies;
  checkTotal(body, context);
  const { heading, roles, typed } = body.layout;
  const source: Source = {
    format: "text",
    array: body.array,
    scale: typed ? "bits" : undefined,
    labels: body.labels,
    columnLabels:
      heading.header && !typed
        ? roles.values.map((j) => heading.header?.cells[j] ?? "")
        : undefined,
    lines: body.lines,
    notes: notesOn(body, context),
  };
  return { ...(plain ? chooseColumns(source, context) : source), table: layoutOf(body, context) };
}

function typedColumn(sample: Sample, context: ReadContext): Layout[] | undefined {
  if (sample.records.at(-1)?.text.match(/\S[\s,;|]+\S/)) return undefined;
  const layouts = listLayouts(sample, { ...context, columns: undefined });
  return layouts[0].typed ? layouts : undefined;
}

/** The table under each layout that explains it. If none does, the likeliest one says why. */
function explaining(layouts: readonly Layout[], read: (layout: Layout) => Body): Body[] {
  const bodies: Body[] = [];
  const faults: InputError[] = [];
  for (const layout of layouts) {
    // Keeping empty rows makes no difference to a table that has none.
    if (layout.keepsEmptyRows && !bodies.at(-1)?.skipped.blank.length) continue;
    try {
      bodies.push(read(layout));
    } catch (error) {
      if (!(error instanceof InputError) || error.code === "ambiguous") throw error;
      faults.push(error);
    }
  }
  if (bodies.length === 0) throw faults[0];
  return bodies;
}

/** For cues, the readings that give the length of the stored patterns. */
function bestFitting(bodies: readonly Body[], context: ReadContext): readonly Body[] {
  const { length, transpose = context.convention?.transposed } = context;
  if (length === undefined) return bodies;
  const tests = [
    (rows: number, columns: number) => (transpose ? rows : columns) === length,
    (rows: number, columns: number) => [rows, columns, rows * columns].includes(length),
  ];
  for (const fits of tests) {
    const fitting = bodies.filter(({ array: { shape } }) => fits(shape[0], shape[1]));
    const plain = fitting.filter(({ layout }) => !layout.keepsEmptyRows);
    if (fitting.length > 0) return plain.length > 0 ? plain : fitting;
  }
  return bodies.slice(0, 1);
}

function ambiguity(bodies: readonly Body[]): InputError {
  const doubtsOf = ({ layout }: Body): Doubt[] =>
    [layout.heading.doubt ?? [], layout.roles.doubt ?? []].flat();
  const causes = new Set(bodies.flatMap(doubtsOf).map(({ cause }) => cause));
  const readings = bodies.map((body) => {
    const { shape, data } = body.array;
    const first = Array.from({ length: Math.min(shape[1], 8) }, (_, j) =>
      Number.isNaN(data[j]) ? "?" : rounded(data[j]),
    );
    const flags = doubtsOf(body)
      .map((doubt) => doubt.flags)
      .join(" ");
    return (
      `\n  ${flags} reads ${counted(shape[0], "row")} of ${counted(shape[1], "entry", "entries")}, ` +
      `and the first is ${first.join(" ")}${shape[1] > first.length ? " …" : ""}`
    );
  });
  return new InputError(
    `${[...causes].join("; and ")}. The table is ambiguous, so add a flag:${readings.join("")}`,
    { code: "ambiguous" },
  );
}
