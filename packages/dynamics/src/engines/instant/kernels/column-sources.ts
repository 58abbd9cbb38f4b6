import type { Matrix } from "@spikehedron/linalg";
import type { ColumnSource } from "./column-store.js";
import { singletons, type Groups } from "./group-rows.js";

/** The columns of a dense matrix, less `offset` and without the diagonal. */
export function denseColumns({ rows, data }: Matrix, offset: number): ColumnSource {
  const groups = singletons(rows);
  return {
    targets: groups,
    sources: groups,
    bytes: () => 0,
    open: (workspace, _, height) => (neuron, to) => {
      const column = new Float32Array(workspace.buffer, to, height).fill(0, rows);
      for (let i = 0; i < rows; i++) column[i] = data[i * rows + neuron] - offset;
      column[neuron] = 0;
    },
  };
}

/** The columns of left · right, each worked out when it is first needed. */
export function productColumns(
  left: Matrix,
  right: Matrix,
  targets: Groups,
  sources: Groups,
): ColumnSource {
  const rank = left.cols;
  return {
    targets,
    sources,
    bytes: (height) => 4 * rank * (height + 1),
    open(workspace, address, height) {
      const panels = new Float32Array(workspace.buffer, address, rank * height);
      targets.firsts.forEach((row, group) => {
        const first = (group >> 4) * 16 * rank + (group & 15);
        for (let k = 0; k < rank; k++) panels[first + 16 * k] = left.data[row * rank + k];
      });
      const coefficientsAt = address + panels.byteLength;
      const coefficients = new Float32Array(workspace.buffer, coefficientsAt, rank);
      return (neuron, to) => {
        for (let k = 0; k < rank; k++) coefficients[k] = right.data[k * right.cols + neuron];
        workspace.wasm.fillColumn(to, address, coefficientsAt, height, rank);
      };
    },
  };
}
