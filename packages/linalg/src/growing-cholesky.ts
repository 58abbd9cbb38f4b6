/** The factor L of a positive definite matrix G = L Lᵀ that gains and loses rows, in O(size²) each. */
export class GrowingCholesky {
  readonly #rows: Float64Array[] = [];

  /** Overwrites `x` with L⁻¹ x. */
  forward(x: Float64Array): void {
    for (let i = 0; i < this.#rows.length; i++) {
      const row = this.#rows[i];
      let sum = x[i];
      for (let k = 0; k < i; k++) sum -= row[k] * x[k];
      x[i] = sum / row[i];
    }
  }

  /** Overwrites `x` with L⁻ᵀ x. */
  backward(x: Float64Array): void {
    for (let i = this.#rows.length - 1; i >= 0; i--) {
      const row = this.#rows[i];
      const value = (x[i] /= row[i]);
      for (let k = 0; k < i; k++) x[k] -= value * row[k];
    }
  }

  /** Adds a last row to L. */
  append(offDiagonal: Float64Array, diagonal: number): void {
    const row = new Float64Array(this.#rows.length + 1);
    row.set(offDiagonal);
    row[this.#rows.length] = diagonal;
    this.#rows.push(row);
  }

  /** Takes a row and its column out of G. Givens rotations make L triangular again. */
  remove(index: number): void {
    const rows = this.#rows;
    rows.splice(index, 1);
    for (let k = index; k < rows.length; k++) {
      const radius = Math.hypot(rows[k][k], rows[k][k + 1]);
      const cos = rows[k][k] / radius;
      const sin = rows[k][k + 1] / radius;
      for (let i = k; i < rows.length; i++) {
        const row = rows[i];
        const left = row[k];
        row[k] = cos * left + sin * row[k + 1];
        row[k + 1] = cos * row[k + 1] - sin * left;
      }
    }
  }
}
