"""Where the patterns lie in an array. The command always gets them along the first axis."""

from __future__ import annotations

from dataclasses import dataclass
from math import prod
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._arguments import Data, is_path, to_array


@dataclass(frozen=True, eq=False)
class Batch:
    """Cues or patterns for a memory, and how to give answers in their shape."""

    #: A path, or a copy of the array with one pattern for each step of its first axis.
    data: Data
    #: The keywords, with the axis stated so that the command need not guess it.
    keywords: dict[str, Any]
    is_single: bool = False
    is_transposed: bool = False

    def shaped_alike(self, answers: NDArray[Any], *, same_entries: bool) -> NDArray[Any]:
        """`answers` lie along their first axis. The value of a key has a shape of its own."""
        if isinstance(self.data, np.ndarray) and same_entries:
            shape = self.data.shape[1:]
            if prod(shape) == answers[0].size:
                answers = answers.reshape(len(answers), *shape)
        if self.is_single:
            return answers.reshape(answers.shape[1:])
        return np.moveaxis(answers, 0, -1) if self.is_transposed else answers


def batch_of(data: Data, name: str, form: dict[str, Any], keywords: dict[str, Any]) -> Batch:
    """An array with as many entries as one pattern of that `form` is a single one."""
    if is_path(data):
        return Batch(data, keywords)
    array = to_array(data, name).copy()
    is_transposed = bool(keywords.get("transpose")) and array.ndim > 1
    if is_transposed:
        array = np.moveaxis(array, -1, 0)
    is_single = array.ndim < 2 or (array.size == prod(form["dimensions"]) and len(array) > 1)
    stated = {**keywords, "transpose": False}
    return Batch(array[np.newaxis] if is_single else array, stated, is_single, is_transposed)


def along_first_axis(written: NDArray[Any], form: dict[str, Any]) -> NDArray[Any]:
    """The command writes patterns along the axis on which the stored ones came."""
    return np.moveaxis(written, -1, 0) if form.get("transposed") else written
