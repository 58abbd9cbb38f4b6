import type { Shard } from "@spikehedron/experiments/node";
import { InvalidArgumentError } from "commander";
import { number, oneOf, type Parser } from "./parsers.js";

/** A rate κ, or `auto`. */
export const rate: Parser<number | "auto"> = (text) =>
  text === "auto" ? text : number({ above: 0, max: 1e4 })(text);

/** `true` or `false`. */
export const truth: Parser<boolean> = (text) => oneOf(["false", "true"])(text) === "true";

/** `I/N`. */
export const shard: Parser<Shard> = (text) => {
  const [index, count] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text.trim()) ?? []).slice(1).map(Number);
  if (count >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("It must be I/N with I from 1 to N, as in 2/8.");
};

/** A path that is not empty, as an unset shell variable would leave it. */
export const folder: Parser<string> = (text) => {
  if (text !== "") return text;
  throw new InvalidArgumentError("It must be the path of a folder.");
};
