import { InputError } from "@spikehedron/linalg";
import type { ReadContext } from "../patterns/read-context.js";
import type { Source } from "../patterns/gathering/source.js";
import { isBlank, isMarkup } from "./table/records.js";
import { readTable } from "./table/read-table.js";

/** An array of strings, each of which is one row, as "0101" or "0 1 0 1". None is skipped. */
export function readStrings(strings: readonly string[], context: ReadContext): Source {
  const empty = strings.findIndex((text) => isBlank(text) || isMarkup(text));
  if (empty >= 0) throw new InputError(`string [${empty}] holds no entries. Fill it in.`);
  const records = strings.map((text, i) => ({ text, line: i + 1 }));
  const options = { header: false, comments: false, columns: undefined, skipLines: 0 };
  return readTable(() => records, { ...context, ...options });
}
