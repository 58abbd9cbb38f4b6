import { InputError } from "@spikehedron/linalg";
import { SaxesParser } from "saxes";
import type { ZippedFile } from "../bytes/read-zip.js";
import { checkLimit, limits } from "../limits.js";
import { damaged } from "../wording.js";

/** What to do with the elements of a document. Names come without their namespace. */
export interface XmlVisitor {
  open?(name: string, attributes: Readonly<Record<string, string | undefined>>): void;
  /** `text` is what stood since the last tag. */
  close?(name: string, text: string): void;
}

const CHUNK_BYTES = 2 ** 16;
const MAX_DEPTH = 64;

/** Reads through a part of a workbook, if it is there. No entity is ever expanded or fetched. */
export function scanXml(file: ZippedFile | undefined, visitor: XmlVisitor): void {
  if (!file) return;
  checkLimit(file.size, limits.textBytes, "bytes of XML");
  const bytes = file.unpack();
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  let [text, depth] = ["", 0];
  parser.on("text", (part) => (text += part));
  parser.on("cdata", (part) => (text += part));
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw damaged("its XML is nested too deeply");
    text = "";
    visitor.open?.(local(name), attributes);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    visitor.close?.(local(name), text);
    text = "";
  });
  const decoder = new TextDecoder();
  try {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      parser.write(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true }));
    }
    parser.close();
  } catch (error) {
    throw error instanceof InputError ? error : damaged("its XML is not valid");
  }
}
