"""Writes MAT-files of version 7.3 with h5py, laid out as MATLAB lays them out."""
from typing import Any

import h5py
import numpy as np
import scipy.sparse

CLASSES = {"float64": "double", "float32": "single", "bool": "logical"}


def save_mat73(path: str, variables: dict[str, Any]) -> None:
    """A dict is a struct, a list is a cell array, and a str is a char array."""
    with h5py.File(path, "w", userblock_size=512) as file:
        for name, value in variables.items():
            add(file, name, value)
    with open(path, "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file, Platform: GLNXA64".ljust(124) + b"\0\2IM")


def add(group: h5py.Group, name: str, value: Any) -> h5py.HLObject:
    if isinstance(value, dict):
        item, kind = group.create_group(name), "struct"
        for field, inner in value.items():
            add(item, field, inner)
    elif isinstance(value, list):
        cells = group.file.require_group("#refs#")
        references = [[add(cells, f"c{len(cells)}", cell).ref for cell in value]]
        item, kind = group.create_dataset(name, data=references, dtype=h5py.ref_dtype), "cell"
    elif isinstance(value, str):
        codes = np.frombuffer(value.encode("utf-16-le"), "u2")[:, None]
        item, kind = group.create_dataset(name, data=codes if value else np.zeros(2, "u8")), "char"
        if not value:
            item.attrs["MATLAB_empty"] = np.uint8(1)
    else:
        kind = CLASSES.get(value.dtype.name, value.dtype.name)
        stored = value.astype("u1") if kind == "logical" else value
        if scipy.sparse.issparse(value):
            item, columns = group.create_group(name), stored.tocsc()
            item.attrs["MATLAB_sparse"] = np.uint64(value.shape[0])
            item["data"] = columns.data
            item["ir"], item["jc"] = columns.indices.astype("u8"), columns.indptr.astype("u8")
        else:
            item = group.create_dataset(name, data=stored.T, compression="gzip")
    item.attrs["MATLAB_class"] = np.bytes_(kind)
    return item
