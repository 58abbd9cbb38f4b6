import { InputError } from "@spikehedron/linalg";
import { quoted } from "../../../wording.js";
import { isValue } from "../../cells.js";
import { DELIMITERS, type Delimiter } from "../cell-splitter.js";
import type { TableRecord } from "../records.js";

const NAMES = Object.keys(DELIMITERS) as Delimiter[];

/** The delimiter that turns the last rows into the most values, and leaves the least else. */
export function chooseDelimiter(records: readonly TableRecord[], given?: Delimiter): Delimiter {
  if (given !== undefined) {
    if (NAMES.includes(given)) return given;
    throw new InputError(`--delimiter ${quoted(String(given))} is not one of ${NAMES.join(", ")}.`);
  }
  const lines = records
    .slice(-20)
    .map(({ text }) => (text.length > 4096 ? text.slice(0, 2048) + text.slice(-2048) : text))
    .map((text) => text.replace(/("[^"]*")+/g, "0"));
  const scores = NAMES.filter((name) => name !== "space" || !areTabbed(lines)).map((name) => {
    const cells = lines.flatMap((line) => line.split(name === "space" ? /\s+/ : DELIMITERS[name]));
    const filled = cells.map((cell) => cell.trim()).filter(Boolean);
    const values = filled.filter((cell) => isValue(cell) && !/^,|,$/.test(cell)).length;
    return { name, values, others: filled.length - values };
  });
  return scores.sort((a, b) => b.values - a.values || a.others - b.others)[0].name;
}

// Tabs are white space too, but where they part all the values, "run 3" is one label.
function areTabbed(lines: readonly string[]): boolean {
  const holdsSeveral = (cell: string): boolean =>
    cell.trim().split(/ +/).filter(isValue).length > 1;
  const tabbed = lines.filter((line) => /\S\t/.test(line) && !line.includes("\t\t"));
  return (
    2 * tabbed.length > lines.length && !lines.some((line) => line.split("\t").some(holdsSeveral))
  );
}
