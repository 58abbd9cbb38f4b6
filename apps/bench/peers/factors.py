"""A cube with synapses, as src/write-factors.ts leaves it in a folder: W = L R + S, and T = 1."""

from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_matrix

Array = NDArray[np.float64]


class Factors(NamedTuple):
    left: Array
    right: Array
    sparse: csr_matrix
    resets: Array
    input: Array
    voltages: Array
    rates: Array


def read(folder: str) -> Factors:
    def array(name: str) -> Array:
        return np.fromfile(Path(folder, name))

    size = len(array("input"))
    indices, starts = array("indices").astype(np.int32), array("starts").astype(np.int32)
    return Factors(
        array("left").reshape(size, -1),
        array("right").reshape(-1, size),
        csr_matrix((array("values"), indices, starts), (size, size)),
        *map(array, ("resets", "input", "voltages", "rates")),
    )
