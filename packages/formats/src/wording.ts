import { InputError } from "@spikehedron/linalg";

/** "1 pattern", "3 patterns". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** A user's text, short and with no control characters, for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** The first few items of a list. */
export function listed(items: readonly (string | number)[], most = 8): string {
  return items.slice(0, most).join(", ") + (items.length > most ? ", …" : "");
}

/** Numbers with each run as a range, as "1-3, 7". Past `most` ranges, it says how many are left. */
export function ranges(numbers: readonly number[], most = Infinity): string {
  const parts: string[] = [];
  let at = 0;
  for (; at < numbers.length && parts.length < most; at++) {
    const first = numbers[at];
    while (numbers[at + 1] === numbers[at] + 1) at++;
    parts.push(numbers[at] === first ? `${first}` : `${first}-${numbers[at]}`);
  }
  return parts.join(", ") + (at < numbers.length ? ` and ${numbers.length - at} more` : "");
}

/** A number to six digits. */
export function rounded(value: number): number {
  return Number(value.toPrecision(6));
}

/** The error for bytes that break their format. */
export function damaged(cause: string): InputError {
  return new InputError(`the file is damaged or cut short (${cause}). Save or copy it again.`, {
    code: "damaged-file",
  });
}
