// read-excel-file gives a formula that was never calculated as an empty cell, which in a cue would
// pass for an unknown entry. So the few parts that matter are read here, through an XML parser.
import { InputError } from "@spikehedron/linalg";
import type { ZippedFile } from "../bytes/read-zip.js";
import type { GridCell } from "../text/read-grid.js";
import { damaged, listed, quoted } from "../wording.js";
import { readDateStyles } from "./dates.js";
import { readSheet, readSharedStrings } from "./read-sheet.js";
import { scanXml } from "./scan-xml.js";

interface Sheet {
  readonly name: string;
  readonly hidden: boolean;
  readonly file: ZippedFile;
}

/** The cells of one sheet of an xlsx workbook, and what the summary says of them. */
export function readWorkbook(
  files: ReadonlyMap<string, ZippedFile>,
  wanted: string | number | undefined,
): { rows: GridCell[][]; notes: string[] } {
  const parts = new Map<string | undefined, { type?: string; file?: ZippedFile }>();
  scanXml(files.get("xl/_rels/workbook.xml.rels"), {
    open(_, { Id, Type, Target = "" }) {
      const path = Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`;
      parts.set(Id, { type: Type?.replace(/^.*\//s, ""), file: files.get(path) });
    },
  });
  const sheets: Sheet[] = [];
  let from1904 = false;
  scanXml(files.get("xl/workbook.xml"), {
    open(tag, attributes) {
      if (tag === "workbookPr") from1904 = ["1", "true"].includes(attributes.date1904 ?? "");
      if (tag !== "sheet") return;
      const key = Object.keys(attributes).find((name) => name.endsWith(":id"));
      const { type, file } = parts.get(attributes[key ?? ""]) ?? {};
      if (!file) throw damaged("a sheet is missing");
      const { name = "", state = "visible" } = attributes;
      if (type === "worksheet") sheets.push({ name, hidden: state !== "visible", file });
    },
  });
  const part = (wantedType: string): ZippedFile | undefined =>
    [...parts.values()].find(({ type }) => type === wantedType)?.file;

  const { name, file } = wanted === undefined ? onlySheet(sheets) : namedSheet(sheets, wanted);
  const strings = readSharedStrings(part("sharedStrings"));
  const { rows, notes } = readSheet(file, strings, readDateStyles(part("styles"), from1904));
  if (rows.length === 0) throw new InputError(`its sheet ${quoted(name)} holds no values.`);
  return { rows, notes: [`sheet ${quoted(name)}`, ...notes] };
}

function namedSheet(sheets: readonly Sheet[], wanted: string | number): Sheet {
  const named = typeof wanted === "string" && sheets.find(({ name }) => name === wanted);
  const sheet = named || sheets[Number(wanted) - 1];
  if (sheet) return sheet;
  throw new InputError(
    `it has no sheet ${quoted(String(wanted))}. Give --sheet one of ${namesOf(sheets)}, or its number from 1.`,
  );
}

function onlySheet(sheets: readonly Sheet[]): Sheet {
  if (sheets.length === 0) throw new InputError("it holds no sheets of cells.");
  const filled = sheets.filter(({ file }) => hasValues(file));
  const shown = filled.filter(({ hidden }) => !hidden);
  const candidates = shown.length > 0 ? shown : filled;
  if (candidates.length <= 1) return candidates[0] ?? sheets[0];
  throw new InputError(`it holds several sheets: ${namesOf(candidates)}. Name one with --sheet.`);
}

/** New workbooks often come with empty sheets, which are short. */
function hasValues(file: ZippedFile): boolean {
  if (file.size > 2 ** 20) return true;
  let found = false;
  scanXml(file, { open: (tag) => void (found ||= ["v", "is", "f"].includes(tag)) });
  return found;
}

function namesOf(sheets: readonly Sheet[]): string {
  return listed(sheets.map(({ name }) => quoted(name)));
}
