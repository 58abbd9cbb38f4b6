import {
  readMemory,
  readSequences,
  type SavedMemory,
  type SavedSequences,
} from "@spikehedron/formats";
import { loadFile } from "@spikehedron/formats/node";
import { shapeFromName } from "@spikehedron/geometry";
import { ruleFromName } from "@spikehedron/learning";
import { InputError, isInputError } from "@spikehedron/linalg";
import type { LearningFlags } from "../flags/learning.js";
import { showStep } from "../terminal/with-progress.js";
import { loadRule } from "./load-rule.js";
import { shapeOrAuto } from "./load-shape.js";

/** Opens a memory file. It runs no code that the file names. */
export async function loadMemory(path: string): Promise<SavedMemory> {
  return readMemory(await loadFile(path));
}

/** Opens a memory file of patterns, or one of sequences. */
export async function loadEither(path: string): Promise<SavedMemory | SavedSequences> {
  const file = await loadFile(path);
  return readMemory(file).catch((error: unknown) => {
    if (isAboutSequences(error)) return readSequences(file);
    throw error;
  });
}

/** Whether a file that was opened holds sequences. */
export function holdsSequences(saved: SavedMemory | SavedSequences): saved is SavedSequences {
  return "sequences" in saved.memory;
}

/** Opens a memory file to learn again, which needs the code of its shape and its rule. */
export async function loadRevisable(path: string, flags: LearningFlags): Promise<SavedMemory> {
  const shape = await shapeOrAuto(flags.shape);
  const rule = await loadRule(flags);
  const saved = await readMemory(await loadFile(path), { shape, rule, onProgress: showStep }).catch(
    (cause: unknown) => {
      if (!isAboutSequences(cause)) throw cause;
      throw new InputError(
        `${path}: it holds a sequence, for play, and only a memory of patterns can be revised. ` +
          "Store the frames that you want again with --in-order; --rows chooses them.",
        { cause },
      );
    },
  );
  const { memory } = saved;
  const { settings } = memory.toData();
  if (!shape && !succeeds(() => shapeFromName(memory.shape, settings?.shape))) {
    throw new InputError(
      `${path}: its shape, ${memory.shape}, is not built in. Give its module again with --shape.`,
    );
  }
  if (!rule && !succeeds(() => ruleFromName(memory.rule, settings?.rule))) {
    throw new InputError(
      `${path}: the file does not say how to make its rule, ${memory.rule}. Give the same ` +
        "--max-weight, --mask or --best-effort again, or choose another with --rule.",
    );
  }
  return saved;
}

function isAboutSequences(error: unknown): boolean {
  return isInputError(error) && error.code === "holds-sequences";
}

function succeeds(make: () => unknown): boolean {
  try {
    return Boolean(make());
  } catch {
    return false;
  }
}
