import { deflateSync, inflateSync } from "fflate";

/** Text, compressed and spelled with characters that a link keeps as they are. */
export function pack(text: string): string {
  const bytes = deflateSync(new TextEncoder().encode(text), { level: 9 });
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Undoes {@link pack}. Undefined if the text was cut short, or would exceed `maxBytes`. */
export function unpack(packed: string, maxBytes: number): string | undefined {
  try {
    const binary = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const text = inflateSync(bytes, { out: new Uint8Array(maxBytes + 1) });
    return text.length > maxBytes ? undefined : new TextDecoder().decode(text);
  } catch {
    return undefined;
  }
}
