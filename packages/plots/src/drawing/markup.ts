import { FONT_SIZE } from "./style.js";

type Attributes = Record<string, string | number | undefined>;

/** A rectangle in pixels. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text that stays text in XML. Characters that XML forbids become spaces. */
export function escapeText(text: string): string {
  return text.replace(/[&<>"]|[\p{Cc}\p{Cs}\ufffe\uffff]/gu, (found) => ENTITIES[found] ?? " ");
}

/** A hundredth of a pixel is finer than any printer, and halves the size of a file. */
export function round(pixels: number): number {
  return Math.round(pixels * 100) / 100;
}

/** One SVG element. Attributes are escaped; `body` is markup. */
export function element(name: string, attributes: Attributes, body = ""): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    tag += ` ${key}="${typeof value === "number" ? round(value) : escapeText(value)}"`;
  }
  return body ? `${tag}>${body}</${name}>` : `${tag}/>`;
}

/** One line of text, whose vertical middle is at y. */
export function text(content: string, x: number, y: number, attributes: Attributes = {}): string {
  return element("text", { x, y: y + 0.35 * FONT_SIZE, ...attributes }, escapeText(content));
}

/** One line of text that reads upward, centered on (x, y). */
export function uprightText(content: string, x: number, y: number): string {
  return text(content, 0, 0, { transform: `translate(${round(x)},${round(y)}) rotate(-90)` });
}

function letterWidth(letter: string): number {
  if (/[ !'(),./:;I[\]fijlrt|₀-₉ᵢ]/.test(letter)) return 0.31;
  if (/[%@MWmw\u2e80-\u{10ffff}]/u.test(letter)) return 0.95;
  return /[A-Z]/.test(letter) ? 0.7 : 0.56;
}

/** The width of a line in pixels, estimated, since layout runs where no font can be measured. */
export function textWidth(content: string): number {
  return FONT_SIZE * [...content].reduce((sum, letter) => sum + letterWidth(letter), 0);
}

/** Cuts a line short, with an ellipsis, if it is wider than `width`. */
export function fitText(content: string, width: number): string {
  if (textWidth(content) <= width) return content;
  let kept = "";
  for (const letter of content) {
    if (textWidth(`${kept}${letter}…`) > width) break;
    kept += letter;
  }
  return `${kept}…`;
}
