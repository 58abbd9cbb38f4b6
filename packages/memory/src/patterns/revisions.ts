import { shapeFromName, type Shape } from "@spikehedron/geometry";
import { online, type Rule, type Teacher } from "@spikehedron/learning";
import { InputError, LowRankMatrix, Matrix, type MatrixLike } from "@spikehedron/linalg";
import { checkLength, checkNumber } from "@spikehedron/linalg/checks";
import type { MemoryData } from "./memory-data.js";
import type { Memory } from "./memory.js";

/** What differs between a memory and its revision. */
export interface Revision {
  readonly labels?: readonly string[];
  readonly dead: readonly number[];
  /** Forces this one store. Later revisions are not forced by it. */
  readonly force?: boolean;
  /** The weights that learning goes on from. */
  readonly earlier?: Teacher["earlier"];
  /** Settings that change, for this store and all later ones. */
  readonly changes?: { readonly rule?: Rule; readonly shape?: Shape };
}

/** Stores patterns with the settings of an earlier store. */
export type Relearn = (patterns: Matrix, revision: Revision) => Promise<Memory>;

/** The methods that make a new memory from an old one. */
export function revisions(
  data: MemoryData,
  { patterns, states }: { readonly patterns: Matrix; readonly states: Matrix },
  relearn: Relearn,
): Pick<Memory, "add" | "show" | "forget" | "repair"> {
  const labels = data.labels ?? undefined;
  const dead = [...data.dead];
  return {
    async add(added, addedLabels) {
      const rows = newRows(added, addedLabels, patterns.cols);
      const all = [...patterns.toRows(), ...rows];
      const names = all.map((_, i) => labels?.[i] ?? addedLabels?.[i - patterns.rows] ?? `${i}`);
      return relearn(Matrix.from(all), { labels: (labels ?? addedLabels) && names, dead });
    },
    async show(shown, shownLabels) {
      const all = patterns.toRows();
      const names = all.map((_, i) => labels?.[i] ?? `${i}`);
      const order = newRows(shown, shownLabels, patterns.cols).map((row, i) => {
        const known = all.findIndex((other) => other.every((value, k) => value === row[k]));
        if (known >= 0) return known;
        names.push(shownLabels?.[i] ?? `${all.length}`);
        return all.push(row) - 1;
      });
      if (data.code?.cue && all.length > patterns.rows) {
        throw new InputError(
          `The shape ${data.shape} fits its code to all the patterns at once, so it cannot be ` +
            "shown a new one. Use add, or a fixed shape such as the cube.",
        );
      }
      return relearn(Matrix.from(all), {
        ...{ labels: (labels ?? shownLabels) && names, dead },
        // Old patterns may fade, which is no reason to refuse a new one.
        force: true,
        earlier: { encoders: data.encoders, decoders: new LowRankMatrix(data.decoders), order },
        changes: {
          rule: online(data.rule === "online" ? data.settings?.rule : {}),
          ...(data.choice && { shape: shapeFromName(data.shape, data.settings?.shape) }),
        },
      });
    },
    async forget(indices) {
      checkLength("indices", indices);
      const range = { min: 0, max: patterns.rows - 1, integer: true };
      const forgotten = new Set(Array.from(indices, (i) => checkNumber("An index", i, range)));
      const kept = [...Array(patterns.rows).keys()].filter((i) => !forgotten.has(i));
      if (kept.length === 0) throw new InputError("A memory must keep at least one pattern.");
      return relearn(patterns.selectRows(kept), {
        labels: labels && kept.map((i) => labels[i]),
        dead,
        // A repair may have lost patterns, which must not keep others from being forgotten.
        force: dead.length > 0,
      });
    },
    async repair(died) {
      checkLength("dead", died);
      checkRepairable(data, died);
      const allDead = [...new Set([...dead, ...Array.from(died)])].sort((a, b) => a - b);
      const memory = await relearn(patterns, { labels, dead: allDead, force: true });
      const lost = memory.recallAll(patterns).map(({ state }, pattern) => ({
        pattern,
        entries: [...state.keys()].filter((entry) => state[entry] !== states.get(pattern, entry)),
      }));
      return { memory, lost: lost.filter(({ entries }) => entries.length > 0) };
    },
  };
}

function newRows(
  patterns: MatrixLike,
  labels: readonly string[] | undefined,
  length: number,
): Float64Array[] {
  const rows = Matrix.from(patterns, "patterns").toRows();
  rows.forEach((row) => checkLength("A new pattern, like the others,", row, length));
  if (labels && labels.length !== rows.length) {
    throw new InputError(`labels must name each of the ${rows.length} new patterns.`);
  }
  return rows;
}

/** A rule learns around dead faces, so each dead neuron must be the only one of a face. */
function checkRepairable({ circuit, encoders }: MemoryData, died: ArrayLike<number>): void {
  if (circuit?.options.copies) {
    throw new InputError(
      "A memory with copies cannot be repaired, since the copies of a face share one decoder. " +
        "Recall it as it is with the neurons dead, or store it with more copies.",
    );
  }
  const interneuron = Array.from(died).find((neuron) => neuron >= encoders.rows);
  if (circuit?.options.dale && interneuron !== undefined) {
    throw new InputError(
      `Neuron ${interneuron} cannot be repaired, since interneurons have no decoder to learn. ` +
        `Name only memory neurons, from 0 to ${encoders.rows - 1}.`,
    );
  }
}
