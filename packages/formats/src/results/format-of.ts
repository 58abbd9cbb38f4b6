import { InputError } from "@spikehedron/linalg";
import { quoted } from "../wording.js";

/** The format that a file's extension asks for, out of `patternFormats` or `spikeFormats`. */
export function formatOf<Format extends string>(name: string, formats: readonly Format[]): Format {
  const format = formats.find((known) => name.toLowerCase().endsWith(`.${known}`));
  if (format) return format;
  const endings = formats.map((known) => `.${known}`).join(", ");
  throw new InputError(`${name}: its extension names no format to write. Use one of ${endings}.`);
}

/** Refuses a format that is not in the list. */
export function checkFormat(format: string, formats: readonly string[]): void {
  if (formats.includes(format)) return;
  throw new InputError(
    `format must be one of ${formats.join(", ")}, but is ${quoted(String(format))}.`,
  );
}
