import type { ColumnStore } from "./column-store.js";
import type { KernelSetup } from "./kernel.js";
import type { SplitWeights } from "./split-weights.js";
import { layOut, type Workspace } from "../../wasm/workspace.js";
import type { Wasm } from "./wasm.js";

/** The layouts of assembly/instant/state.ts. */
const UNGROUPED = 0;
const GROUPED = 1;
export const UNEQUAL = 2;

/** The inverseDrive of a neuron that its drive alone never brings to threshold. */
const NEVER = 1e20;

/** Where and how a kernel keeps its state, behind the columns of its store. */
export class SimdLayout {
  readonly kind: number;
  readonly store: ColumnStore;
  readonly weights: SplitWeights;
  /** The highest drive, or 0 if none is positive. */
  readonly maxDrive: number;
  readonly at;

  constructor(weights: SplitWeights, { drive, hasStepInput }: KernelSetup) {
    const isUniform = drive.every((value) => value === drive[0]);
    const grouped = isUniform && !hasStepInput ? weights.grouped : undefined;
    this.kind = grouped ? GROUPED : isUniform ? UNGROUPED : UNEQUAL;
    this.store = grouped ?? weights.plain;
    this.weights = weights;
    this.maxDrive = drive.reduce((a, b) => Math.max(a, b), 0);
    const blockBytes = 4 * this.store.height * (2 + this.kind);
    this.at = layOut(this.store.at.end, {
      header: 64,
      blocks: blockBytes,
      details: blockBytes,
      neurons: 32 * drive.length,
      trees: 16 * drive.length,
      starts: weights.sparse.starts.byteLength,
      targets: weights.sparse.indices.byteLength,
      values: weights.sparse.values.byteLength,
    });
  }

  /** Points the workspace's kernel at the state, and returns the state's bytes. */
  attach({ wasm, buffer }: Workspace<Wasm>): Uint8Array {
    const { end, ...regions } = this.at;
    wasm.attach(this.kind, ...Object.values(regions), this.store.at.zeros, this.store.at.table);
    return new Uint8Array(buffer, regions.header, end - regions.header);
  }

  /** Writes the initial state into zeroed bytes. */
  initialize({ wasm, buffer }: Workspace<Wasm>, { charges, drive }: KernelSetup): void {
    const { at, weights, maxDrive } = this;
    new Int32Array(buffer, at.starts).set(weights.sparse.starts);
    new Int32Array(buffer, at.targets).set(weights.sparse.indices);
    new Float64Array(buffer, at.values).set(weights.sparse.values);

    // Scores are float32 and relative to `shared`, so they are finest at the top.
    let [highest, driveSum] = [-Infinity, 0];
    for (let i = 0; i < drive.length; i++) {
      highest = Math.max(highest, charges[i] + drive[i]);
      driveSum += drive[i];
    }
    const meanDrive = this.kind === UNEQUAL ? driveSum / drive.length : drive[0];
    const shared = Math.min(highest, 0) - meanDrive;
    new Float64Array(buffer, at.header).set([shared, weights.offset, meanDrive]);

    wasm.clear();
    const { groupOf, signs } = this.store.targets;
    const { firstNodes, leaves } = placeInTrees(this.store);
    for (let i = 0; i < drive.length; i++) {
      const inverseDrive = drive[i] > 0 ? Math.min(maxDrive / drive[i], NEVER) : NEVER;
      const own = charges[i] - shared;
      wasm.place(
        i,
        groupOf[i],
        signs[i],
        firstNodes[i],
        leaves[i],
        own,
        drive[i] - meanDrive,
        inverseDrive,
      );
    }
  }
}

/** The n neurons on one side of a group are the leaves n to 2n − 1 of a tree of 2n nodes. */
function placeInTrees({
  targets,
  height,
}: ColumnStore): Record<"firstNodes" | "leaves", Int32Array> {
  const sides = targets.groupOf.map((group, i) => 2 * group + (targets.signs[i] < 0 ? 1 : 0));
  const nextLeaf = new Int32Array(2 * height);
  for (const side of sides) nextLeaf[side]++;
  const starts = new Int32Array(2 * height);
  for (let side = 1; side < starts.length; side++) {
    starts[side] = starts[side - 1] + 2 * nextLeaf[side - 1];
  }
  return {
    firstNodes: sides.map((side) => starts[side]),
    leaves: sides.map((side) => nextLeaf[side]++),
  };
}
