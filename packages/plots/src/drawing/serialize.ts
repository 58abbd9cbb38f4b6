import { element, escapeText, round } from "./markup.js";

const GEOMETRY = new Set(["d", "transform", "x1", "x2", "y1", "y2", "cx", "cy", "r"]);

/** A node of Plot's output as strict XML, with its coordinates rounded. */
export function serialize(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return escapeText(node.textContent ?? "");
  const { localName, attributes, childNodes } = node as Element;
  const entries = Array.from(attributes, ({ name, value }) => [
    name,
    GEOMETRY.has(name) ? value.replace(/\d+\.\d{3,}(e-\d+)?/g, (n) => `${round(+n)}`) : value,
  ]);
  const body = Array.from(childNodes, serialize).join("");
  return element(localName, Object.fromEntries(entries) as Record<string, string>, body);
}
