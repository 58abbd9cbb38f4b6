"""Turns arrays into files, and keywords into flags."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from itertools import groupby
from pathlib import Path
from typing import Any, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import InputError

FilePath = Union[str, "os.PathLike[str]"]
#: An array with one pattern along each step of its first axis, or a file or folder of patterns.
Data = Union[ArrayLike, FilePath]

#: Flags that name a file of numbers, so that their keywords take an array too.
ARRAY_FLAGS = frozenset({"values", "mask"})
#: Flags with a --no- form. For any other, False is the same as leaving it out.
NEGATABLE_FLAGS = frozenset({"comments", "header", "invert", "one_per_file", "transpose"})
#: Flags through which this package gets its answers.
OWN_FLAGS = frozenset({"help", "json", "output", "show"})


def is_path(value: object) -> bool:
    return isinstance(value, (str, os.PathLike))


def path_argument(path: Any) -> str:
    """To the command, a lone "-" would mean stdin."""
    text = os.fsdecode(path)
    return os.path.join(os.curdir, text) if text == "-" else text


def to_array(value: Any, name: str) -> NDArray[Any]:
    """A plain array, in which None and masked entries are NaN, the mark for "unknown"."""
    if isinstance(value, (list, tuple)) and value and hasattr(value[0], "__array_interface__"):
        # Left to numpy, a list of pictures may be refused, and a list of masked arrays is unmasked.
        value = [to_array(item, name) for item in value]
    elif isinstance(value, np.ma.MaskedArray) and value.mask.any():
        value = np.where(value.mask, np.nan, value.data.astype(float))
    elif hasattr(value, "toarray"):  # scipy's sparse matrices
        value = value.toarray()
    try:
        array = np.asarray(value)
        return array.astype(float) if array.dtype == object else array
    except (TypeError, ValueError) as error:
        raise InputError(
            f"{name} must be an array of numbers, with patterns of one size, or a path: {error}"
        ) from None


def data_argument(
    folder: Path,
    name: str,
    data: Data,
    labels: Iterable[object] | None = None,
    transpose: bool | None = None,
) -> str:
    """The path at which the command finds `data`."""
    if is_path(data):
        if labels is not None:
            raise InputError("labels go with an array. A file brings its own labels.")
        return path_argument(data)
    array = to_array(data, name)
    if labels is None:
        np.save(folder / f"{name}.npy", array, allow_pickle=False)
        return str(folder / f"{name}.npy")
    texts = [labels] if isinstance(labels, str) else [str(label) for label in labels]
    count = array.shape[-1 if transpose else 0] if array.ndim > 1 else 1
    if len(texts) != count:
        raise InputError(f"There are {len(texts)} labels for {count} patterns. Give one for each.")
    np.savez(folder / f"{name}.npz", patterns=array, labels=np.array(texts))
    return str(folder / f"{name}.npz")


def flags_of(folder: Path, keywords: Mapping[str, object]) -> list[str]:
    """`max_weight=2` becomes `--max-weight=2`. In that form, no value can pass for a flag."""
    flags = []
    for name, value in keywords.items():
        if name in OWN_FLAGS or not name.isidentifier():
            raise InputError(f"{name} is not a keyword of the Python client. Leave it out.")
        dashed = name.replace("_", "-")
        if isinstance(value, (bool, np.bool_)):
            if value:
                flags.append(f"--{dashed}")
            elif name in NEGATABLE_FLAGS:
                flags.append(f"--no-{dashed}")
        elif value is not None:
            flags.append(f"--{dashed}={_text_of(folder, name, value)}")
    return flags


def _text_of(folder: Path, name: str, value: Any) -> str:
    if name in ARRAY_FLAGS:
        return data_argument(folder, name, value)
    if is_path(value):
        return os.fsdecode(value)
    if isinstance(value, Iterable) and getattr(value, "ndim", 1) > 0:
        return list_argument(name, value)
    return str(value)


def list_argument(name: str, values: Iterable[Any]) -> str:
    """[0, 3, 4, 5] becomes "0,3-5", which keeps a long list within the system's limit."""
    items = list(values)
    if any(isinstance(item, (bool, np.bool_)) for item in items):
        raise InputError(f"{name} takes indices, not a mask. Give numpy.flatnonzero(mask).")
    if not all(isinstance(item, (int, np.integer)) for item in items):
        return ",".join(map(str, items))
    runs = groupby(enumerate(map(int, items)), key=lambda pair: pair[1] - pair[0])
    spans = ([index for _, index in run] for _, run in runs)
    return ",".join(str(s[0]) if len(s) == 1 else f"{s[0]}-{s[-1]}" for s in spans)
