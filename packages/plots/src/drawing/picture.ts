import { element, escapeText } from "./markup.js";
import { FONT_FAMILY, FONT_SIZE, INK } from "./style.js";

/** A finished drawing. Show it, save it, or make it a panel of a larger figure. */
export interface Picture {
  /** A standalone SVG document, with no scripts, style sheets or links. */
  readonly svg: string;
  /** The width in CSS pixels, 96 to the inch. */
  readonly width: number;
  /** The height in CSS pixels. */
  readonly height: number;
}

const PAPER = /<rect width="[^"]+" height="[^"]+" fill="#fff"\/>/;

/** Wraps SVG elements as a document on white. */
export function createPicture(width: number, height: number, body: string, title = ""): Picture {
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    "xmlns:xlink": "http://www.w3.org/1999/xlink",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    color: INK,
    fill: "currentColor",
    "font-family": FONT_FAMILY,
    "font-size": FONT_SIZE,
    "text-anchor": "middle",
  };
  const name = title && element("title", {}, escapeText(title));
  const paper = element("rect", { width, height, fill: "#fff" });
  return { svg: element("svg", attributes, `\n${name}${paper}\n${body}\n`), width, height };
}

/**
 * The elements of a picture, moved to (x, y), without the paper, which would hide a neighbor.
 * Editors handle a group better than a nested SVG.
 */
export function placePicture({ svg }: Picture, x: number, y: number): string {
  const body = svg.slice(svg.indexOf(">") + 1, svg.lastIndexOf("</svg>"));
  return element("g", { transform: `translate(${x},${y})` }, body.replace(PAPER, ""));
}
