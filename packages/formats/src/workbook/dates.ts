import type { ZippedFile } from "../bytes/read-zip.js";
import { scanXml } from "./scan-xml.js";

/** Spells a cell's number as a date if its style shows one, and otherwise leaves it. */
export type DateSpeller = (value: number, style: number) => string | number;

const DAY = 86_400_000;

/** A date is stored as a count of days, which must not pass for an entry of a pattern. */
export function readDateStyles(file: ZippedFile | undefined, from1904: boolean): DateSpeller {
  const codes = new Map<number, string>();
  const isDate: boolean[] = [];
  let inCellStyles = false;
  scanXml(file, {
    open(tag, { numFmtId, formatCode = "" }) {
      const id = Number(numFmtId);
      if (tag === "cellXfs") inCellStyles = true;
      if (tag === "numFmt" && isDate.length === 0) codes.set(id, formatCode.slice(0, 255));
      if (tag === "xf" && inCellStyles) isDate.push(showsDate(id, codes.get(id)));
    },
    close: (tag) => void (inCellStyles &&= tag !== "cellXfs"),
  });
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return (value, style) => {
    if (!isDate[style]) return value;
    const date = new Date(epoch + 1000 * Math.round((value * DAY) / 1000));
    return Number.isNaN(date.getTime())
      ? value
      : date.toISOString().replace(/(T00:00:00)?\.000Z$/, "");
  };
}

function showsDate(id: number, code: string | undefined): boolean {
  if (code === undefined) return (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
  // Quoted text, escaped letters and colors in brackets are not parts of a date.
  return /[ymdhs]/i.test(code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, ""));
}
