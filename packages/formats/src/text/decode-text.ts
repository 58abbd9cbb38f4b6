import { InputError } from "@spikehedron/linalg";
import { concatenate } from "../bytes/concatenate.js";
import { latin1 } from "../bytes/latin1.js";
import { checkLimit, limits } from "../limits.js";
import { damaged, quoted } from "../wording.js";

/** Text is decoded in pieces of this many bytes. Larger strings would each get fresh pages of memory. */
const PIECE = 2 ** 16;

/** Text in UTF-8, with no byte-order mark. */
export interface DecodedText {
  readonly utf8: Uint8Array;
  /** Whether the code page was guessed, which can change a label but never a number. */
  readonly guessed: boolean;
}

/** Decodes by the byte-order mark, else by `encoding`, else as UTF-16, UTF-8 or Windows-1252. */
export function decodeText(bytes: Uint8Array, encoding: string | undefined): DecodedText {
  checkLimit(bytes.length, limits.textBytes, "bytes of text");
  const start = latin1(bytes.subarray(0, 256));
  const known = markedEncoding(start) ?? encoding ?? unmarkedUtf16(start);
  const strict = toUtf8(bytes, known ?? "utf-8");
  if (strict === undefined && known) throw damaged(`it is not valid ${known} text`);
  const utf8 = strict ?? toUtf8(bytes, "windows-1252");
  if (!utf8 || utf8.includes(0)) {
    throw new InputError(
      "it has NUL bytes, so it is not text, and its format is not recognized. " +
        "Save it as npy, or as CSV in UTF-8.",
    );
  }
  // DOS programs end a file with Ctrl-Z.
  const end = utf8.at(-1) === 0x1a ? -1 : undefined;
  const isMarked = latin1(utf8.subarray(0, 3)) === "\xef\xbb\xbf";
  return { utf8: utf8.subarray(isMarked ? 3 : 0, end), guessed: strict === undefined };
}

/** The lines of UTF-8 text, whichever way they end. */
export function* linesOf(utf8: Uint8Array): Generator<string> {
  const [LF, CR] = [10, 13];
  const startsLine = (at: number): boolean =>
    utf8[at - 1] === LF || (utf8[at - 1] === CR && utf8[at] !== LF && utf8[at] !== CR);
  for (let start = 0, count = 0, end: number; start < utf8.length; start = end) {
    end = Math.min(start + PIECE, utf8.length);
    while (end < utf8.length && !startsLine(end)) end++;
    checkLimit(end - start - PIECE, 32 * limits.columns, "characters or more on one line");
    const text = stringOf(utf8.subarray(start, end));
    const lines = text.split(text.includes("\r") ? /\r{0,2}\n|\r/ : "\n");
    if (lines.at(-1) === "") lines.pop();
    checkLimit((count += lines.length), 2 * limits.patterns, "lines or more");
    yield* lines;
  }
}

/** A piece of UTF-8 text, without the invisible marks that joining and pasting leave in it. */
export function stringOf(utf8: Uint8Array): string {
  return UTF8.decode(utf8).replace(/[\ufeff\u200b]/g, "");
}

const UTF8 = new TextDecoder();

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

/** Undefined if the bytes are not in that encoding. UTF-8 is only checked, and not copied. */
function toUtf8(bytes: Uint8Array, encoding: string): Uint8Array | undefined {
  const decoder = strictDecoder(encoding);
  const isUtf8 = decoder.encoding === "utf-8";
  const pieces: Uint8Array[] = [];
  try {
    for (let start = 0, end = 0; start < bytes.length; start = end) {
      end = start + PIECE;
      // Whole characters of UTF-8 need no streaming, which is several times slower.
      while (isUtf8 && (bytes[end] & 0xc0) === 0x80) end++;
      const text = decoder.decode(bytes.subarray(start, end), { stream: !isUtf8 });
      if (!isUtf8) pieces.push(new TextEncoder().encode(text));
    }
    decoder.decode();
  } catch {
    return undefined;
  }
  return isUtf8 ? bytes : concatenate(pieces);
}

function strictDecoder(encoding: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new InputError(
      `--encoding ${quoted(encoding)} is unknown. Try utf-8, windows-1252, windows-1251 or shift_jis.`,
    );
  }
}
