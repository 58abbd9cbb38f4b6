import type { ReadOptions } from "@spikehedron/formats";
import type { Command } from "commander";
import * as parse from "./parsers.js";

export type ReadingFlags = ReadOptions;

/** What the commands that read patterns or cues say of their files. */
export const FILES =
  "npy, npz, MAT, HDF5, IDX, pictures, xlsx, JSON, CSV or text; a folder; - for stdin";

const DELIMITERS = ["comma", "semicolon", "tab", "bar", "space"] as const;

/** Adds the flags that say how to read patterns or cues. */
export function addReadingFlags(command: Command): Command {
  return command
    .optionsGroup("Reading files:")
    .option("--take <n>", "keep only the first n patterns", parse.count)
    .option("--rows <list>", "keep these patterns, counted from 0, as in 0,3,10-19")
    .option("--threshold <x>", "values of x or more are on", parse.number())
    .option("--invert", "low values are on, as for dark ink on white")
    .option("--no-invert", "high values are on")
    .option("--transpose", "the patterns run along the last axis, not the first")
    .option("--no-transpose", "the patterns run along the first axis")
    .option("--array <name>", "which array to read from an npz, MAT, HDF5 or JSON file")
    .option("--sheet <name>", "which sheet of a workbook to read: its name, or its number from 1")
    .option("--resize <WxH>", "give every picture this width and height, as in 28x28")
    .option("--one-per-file", "each file is one pattern, rather than each row")
    .option("--no-one-per-file", "each row of a file is one pattern")
    .option("--header", "the first row of a table is a header")
    .option("--no-header", "a table has no header")
    .option("--label-column <c>", "the column of labels: its name, its number from 1, or none")
    .option("--columns <list>", "keep these columns, by name or from 1, as in 3-786 or b0-b9")
    .option("--delimiter <name>", DELIMITERS.join(", "), parse.oneOf(DELIMITERS))
    .option("--skip-lines <n>", "skip the first n lines of a table", parse.whole)
    .option("--comments", "every line that starts with # is a comment")
    .option("--no-comments", "a # is part of its cell")
    .option("--transparent-unknown", "the transparent pixels of a cue are unknown")
    .option("--encoding <name>", "the encoding of text, such as shift_jis");
}
