/**
 * Bytes to patterns, memories and spikes, and back.
 * @module
 */
export type { Dtype } from "./arrays/dtype.js";
export type { ArchiveOptions } from "./arrays/write-archive.js";
export { writeBrian2 } from "./export/write-brian2.js";
export { writeNetwork } from "./export/write-network.js";
export { writeRun } from "./export/write-run.js";
export { limits } from "./limits.js";
export { readMemory, type SavedMemory } from "./memory/read-memory.js";
export { writeMemory } from "./memory/write-memory.js";
export type { NamedFile } from "./named-file.js";
export { writeNwb, type NwbOptions } from "./nwb/write-nwb.js";
export { orderFolder } from "./order-folder.js";
export type { Convention, Levels, PairConventions } from "./patterns/convention.js";
export type { FileLayout, TableLayout } from "./patterns/file-layout.js";
export { readCues, type CueSet, type CueTarget } from "./patterns/read-cues.js";
export type { ReadOptions } from "./patterns/read-options.js";
export { readPatterns, type PatternOptions, type PatternSet } from "./patterns/read-patterns.js";
export { formatOf } from "./results/format-of.js";
export {
  patternFormats,
  writePatterns,
  type WritePatternOptions,
} from "./results/write-patterns.js";
export { writePictures } from "./results/write-pictures.js";
export {
  spikeFormats,
  writeSpikes,
  type SpikeList,
  type WriteSpikeOptions,
} from "./results/write-spikes.js";
export { readSequences, writeSequences, type SavedSequences } from "./memory/sequence-file.js";
export { writeAnimation, type AnimationOptions } from "./pictures/write-animation.js";
