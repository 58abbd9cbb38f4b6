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
    open: (workspace, _, lanes) => (neuron, to) => {
      const column = new Float32Array(workspace.buffer, to, lanes).fill(0, rows);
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
    bytes: (lanes) => 4 * rank * (lanes + 1),
    open(workspace, address, lanes) {
      const panels = new Float32Array(workspace.buffer, address, rank * lanes);
      targets.firsts.forEach((row, lane) => {
        const first = (lane >> 4) * 16 * rank + (lane & 15);
        for (let k = 0; k < rank; k++) panels[first + 16 * k] = left.data[row * rank + k];
      });
      const coefficientsAt = address + panels.byteLength;
      const coefficients = new Float32Array(workspace.buffer, coefficientsAt, rank);
      return (neuron, to) => {
        for (let k = 0; k < rank; k++) coefficients[k] = right.data[k * right.cols + neuron];
        workspace.wasm.fillColumn(to, address, coefficientsAt, lanes, rank);
      };
    },
  };
}
