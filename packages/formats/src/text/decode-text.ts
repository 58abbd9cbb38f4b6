import { InputError } from "@spikehedron/linalg";
import { latin1 } from "../bytes/latin1.js";
import { checkLimit, limits } from "../limits.js";
import { damaged, quoted } from "../wording.js";

/** Text, with `\n` for every line end. */
export interface DecodedText {
  readonly text: string;
  /** Whether the code page was guessed, which can change a label but never a number. */
  readonly guessed: boolean;
}

/** Decodes by the byte-order mark, else by `encoding`, else as UTF-16, UTF-8 or Windows-1252. */
export function decodeText(bytes: Uint8Array, encoding: string | undefined): DecodedText {
  checkLimit(bytes.length, limits.textBytes, "bytes of text");
  const start = latin1(bytes.subarray(0, 256));
  const known = markedEncoding(start) ?? encoding ?? unmarkedUtf16(start);
  const strict = decode(bytes, known ?? "utf-8");
  if (strict === undefined && known) throw damaged(`it is not valid ${known} text`);
  const text = strict ?? decodeWindows1252(bytes);
  if (text.includes("\0")) {
    throw new InputError(
      "it has NUL bytes, so it is not text, and its format is not recognized. " +
        "Use npy, npz, MAT (-v7), IDX, PNG, Netpbm, JSON, or CSV in UTF-8.",
    );
  }
  // DOS programs end a file with Ctrl-Z, and joined files keep their byte-order marks.
  const body = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  return {
    text: body.replace(/\r*\n|\r/g, "\n").replace(/[\ufeff\u200b]/g, ""),
    guessed: strict === undefined,
  };
}

function markedEncoding(start: string): string | undefined {
  if (start.startsWith("\xef\xbb\xbf")) return "utf-8";
  if (start.startsWith("\xff\xfe")) return "utf-16le";
  return start.startsWith("\xfe\xff") ? "utf-16be" : undefined;
}

// In UTF-16, every other byte of a digit or a comma is zero.
function unmarkedUtf16(start: string): string | undefined {
  const zeros = [0, 0];
  for (let i = 0; i < start.length; i++) if (start[i] === "\0") zeros[i % 2]++;
  const [even, odd] = zeros.map((count) => count > start.length / 4);
  if (even === odd) return undefined;
  return odd ? "utf-16le" : "utf-16be";
}

function decode(bytes: Uint8Array, encoding: string): string | undefined {
  let decoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new InputError(
      `--encoding ${quoted(encoding)} is unknown. Try utf-8, windows-1252, windows-1251 or shift_jis.`,
    );
  }
  if (decoder.encoding === "windows-1252") return decodeWindows1252(bytes);
  try {
    return decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

// Unless it streams, Node 20 decodes this code page as Latin-1, and loses € and the dashes.
function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}
