"""The optimized rule on the cube, step for step as in packages/learning/src/least-norm.ts."""

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import blas, lapack

import job

Array = NDArray[np.float64]

task = job.read()
patterns = np.load(task.patterns).astype(float)
length = patterns.shape[1]
is_active = np.hstack([patterns > 0, patterns < 0])


def learn() -> tuple[Array, Array, Array, Array]:
    """D = left @ basis.T + [diag(plus), -diag(minus)], in its factors."""
    activity = is_active.astype(float)
    lower, pivots, rank, _ = lapack.dpstrf(blas.dsyrk(1, activity.T, trans=1, lower=1), lower=1)
    lower, pivots = lower[:rank, :rank], pivots[:rank] - 1

    def forward(rows: Array) -> Array:
        solved: Array = blas.dtrsm(
            1, lower, rows[pivots].T, side=1, lower=1, trans_a=1, overwrite_b=1
        )
        return solved

    def row_dots(a: Array, b: Array) -> Array:
        dots: Array = np.einsum("ij,ij->i", a, b)
        return dots

    basis, left = forward(activity), forward(patterns)
    on, off = basis[:length], basis[length:]
    # One 2 x 2 system for each dimension: [[a, b], [b, c]] (plus, minus) = (u, v).
    a, b, c = 1 - row_dots(on, on), row_dots(on, off), 1 - row_dots(off, off)
    u, v = -row_dots(left, on), row_dots(left, off)
    plus, minus = (c * u - b * v) / (a * c - b * b), (a * v - b * u) / (a * c - b * b)
    left -= plus[:, None] * on
    left += minus[:, None] * off
    return left, basis, plus, minus


probe = np.array(task.probe)
for _ in job.turns():
    seconds, (left, basis, plus, minus) = job.timed(learn)
    decoded = left @ (basis.T @ probe) + plus * probe[:length] - minus * probe[length:]
    job.answer(seconds=seconds, decoded=decoded.tolist())
