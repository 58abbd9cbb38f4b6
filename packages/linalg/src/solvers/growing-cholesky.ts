/** The factor L of a positive definite matrix G = L Lᵀ that gains and loses rows, in O(size²) each. */
export class GrowingCholesky {
  readonly #rows: Float64Array[] = [];

  /** Overwrites `x` with L⁻¹ x, and returns its squared length. Two rows share each pass over x. */
  forward(x: Float64Array): number {
    const rows = this.#rows;
    const odd = rows.length % 2;
    let squares = odd ? (x[0] /= rows[0][0]) ** 2 : 0;
    for (let i = odd; i < rows.length; i += 2) {
      const upper = rows[i];
      const lower = rows[i + 1];
      let first = x[i];
      let second = x[i + 1];
      for (let k = 0; k < i; k++) {
        first -= upper[k] * x[k];
        second -= lower[k] * x[k];
      }
      x[i] = first /= upper[i];
      x[i + 1] = second = (second - lower[i] * first) / lower[i + 1];
      squares += first * first + second * second;
    }
    return squares;
  }

  /** Overwrites `x` with L⁻ᵀ x. */
  backward(x: Float64Array): void {
    const rows = this.#rows;
    for (let i = rows.length - 2; i >= 0; i -= 2) {
      const upper = rows[i];
      const lower = rows[i + 1];
      const second = (x[i + 1] /= lower[i + 1]);
      const first = (x[i] = (x[i] - lower[i] * second) / upper[i]);
      for (let k = 0; k < i; k++) x[k] -= first * upper[k] + second * lower[k];
    }
    if (rows.length % 2 === 1) x[0] /= rows[0][0];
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
