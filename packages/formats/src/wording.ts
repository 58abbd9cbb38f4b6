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

/** The cure for a MAT-file of another version. */
export const SAVE_AS_V7 = "In MATLAB, load it and save it again: save('patterns.mat', 'X', '-v7').";
