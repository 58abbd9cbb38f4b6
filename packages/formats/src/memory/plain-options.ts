import type { PlainOptions } from "@spikehedron/geometry";
import type { Arrays } from "../arrays/nd-array.js";
import { dense, scalar, text, texts } from "../arrays/to-arrays.js";
import type { Fields } from "./fields.js";

/** Options as arrays: `prefix` lists their names, and `prefix_name` holds each value. */
export function optionArrays(prefix: string, options: PlainOptions): Arrays {
  const names = Object.keys(options).filter((name) => options[name] !== undefined);
  const arrays: Arrays = { [prefix]: texts(names) };
  for (const [name, value] of Object.entries(options)) {
    const key = `${prefix}_${name}`;
    if (typeof value === "string") arrays[key] = text(value);
    else if (typeof value === "number") arrays[key] = scalar(value);
    else if (typeof value === "boolean") arrays[key] = scalar(value, "bool");
    else if (value !== undefined) arrays[key] = dense(value);
  }
  return arrays;
}

/** The options that {@link optionArrays} wrote. */
export function readOptions(fields: Fields, prefix: string): PlainOptions {
  const names = fields.texts(prefix);
  return Object.fromEntries(names.map((name) => [name, fields.option(`${prefix}_${name}`)]));
}
