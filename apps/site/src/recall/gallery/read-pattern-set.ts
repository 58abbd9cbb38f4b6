import { readMemory, readPatterns, type NamedFile, type PatternSet } from "@spikehedron/formats";
import { InputError } from "@spikehedron/linalg";
import { counted } from "../../common/wording.js";

/** The patterns in files of data or small pictures, or in a memory file, which decides `isGray`. */
export async function readPatternSet(files: readonly File[], isGray = false): Promise<PatternSet> {
  const named = await Promise.all(
    files.map(async (file) => ({
      name: file.name,
      bytes: new Uint8Array(await file.arrayBuffer()),
    })),
  );
  const saved = named.length === 1 ? await patternsOfMemory(named[0]) : undefined;
  if (saved) return saved;
  if (isGray) return readPatterns(named, { continuous: true });

  const set = await readPatterns(named);
  // Bright pixels are on, but people draw in black on white, and the page has no switch for that.
  const arePictures = named.every(({ name }) => /\.(png|p[bgp]m)$/i.test(name));
  const isMostlyOn = set.patterns.data.reduce((sum, pixel) => sum + pixel, 0) > 0;
  return arePictures && isMostlyOn ? readPatterns(named, { invert: true }) : set;
}

async function patternsOfMemory(file: NamedFile): Promise<PatternSet | undefined> {
  const saved = await readMemory(file).catch(() => undefined);
  if (!saved) return undefined;
  const { patterns, labels, symbols } = saved.memory;
  if (symbols?.join() !== "-1,1" && !saved.convention.range) {
    throw new InputError(
      `${file.name}: the playground shows only bits and gray values. The command line opens this memory.`,
    );
  }
  const summary = `Took ${counted(patterns.rows, "pattern")} from ${file.name}, to store them anew.`;
  return { patterns, labels: labels && [...labels], convention: saved.convention, summary };
}
