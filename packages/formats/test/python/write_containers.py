"""Writes files of several arrays or sheets with numpy, scipy, h5py and openpyxl."""
import datetime
import pickle
import zipfile
from typing import Any

import h5py
import numpy as np
import openpyxl
import scipy.sparse
from cases import get, gives, put, refused
from matlab73 import save_mat73
from scipy.io import savemat

rng = np.random.default_rng(2)
stack = rng.random((3, 5, 7)) < 0.5
squares = stack[:, :, :5]
flat = stack.reshape(3, -1)
reals = rng.normal(size=(3, 6)) * (rng.random((3, 6)) < 0.6)
names = ["ant", "bée", "cat 🐈"]
vast = scipy.sparse.csc_matrix(([1.0], ([5], [7])), shape=(100_000, 100_000))

# npz
np.savez("mnist.npz", x_train=stack, y_train=[7, 8, 9], x_test=~stack, y_test=[1, 2, 3])
refused("mnist.npz", '"x_train" .3×5×7.*--array')
gives("mnist.npz", ~stack, [1, 2, 3], array="x_test")
np.savez(gives("train.npz", stack, [7, 8, 9]), x_train=stack, y_train=[7, 8, 9])
np.savez(gives("object-labels.npz", flat, says='no labels from "labels", as it holds pickled'),
         X=flat, labels=np.array(names, dtype=object))
np.savez(gives("few-labels.npz", flat, says="not one for each pattern"), X=flat, labels=[1, 2])
for layout in "csr", "csc", "coo", "bsr", "dia":
    for name, values in ("bits", flat), ("reals", reals):
        matrix = getattr(scipy.sparse, f"{layout}_matrix")(values)
        scipy.sparse.save_npz(gives(f"{layout}-{name}.npz", values), matrix, compressed=name == "bits")
scipy.sparse.save_npz(gives("blocks.npz", reals), scipy.sparse.bsr_matrix(reals, blocksize=(3, 2)))
twice = scipy.sparse.coo_matrix(([1, 2, 5], ([0, 0, 1], [1, 1, 0])))
scipy.sparse.save_npz(gives("duplicates.npz", twice.toarray()), twice)
scipy.sparse.save_npz(refused("vast.npz", "the limit is"), vast)

# MAT 4 and 5
for dtype in "f8", "f4", "i4", "i2", "u2", "u1":
    savemat(gives(f"v4-{dtype}.mat", flat, ["ant", "bee", "ox"]),
            {"X": flat.astype(dtype), "labels": ["ant", "bee", "ox"]}, format="4")
savemat(gives("v4-sparse.mat", reals), {"X": scipy.sparse.csc_matrix(reals)}, format="4")
savemat(refused("v4-complex.mat", "complex"), {"X": reals * 1j}, format="4")
stored_false = scipy.sparse.csc_matrix(np.ones_like(flat))
stored_false.data[:] = flat.T.ravel()
savemat(gives("stored-false.mat", flat), {"X": stored_false})
savemat(gives("year.mat", flat), {"X": flat, "year": "2024"})
refused("year.mat", 'text, such as "2024"', array="year")
savemat(gives("beside-vast.mat", flat), {"patterns": flat, "W": vast}, do_compression=True)
refused("beside-vast.mat", "the limit is", array="W")

# MAT 7.3
for name, (variables, values, labels) in {
    "double": ({"X": reals}, reals, None),
    "logical": ({"X": flat, "year": "2024", "n": np.ones((1, 1))}, flat, None),
    "pictures": ({"X": squares.transpose(1, 2, 0).astype("u1"), "labels": names}, squares, names),
    "struct": ({"data": {"X": flat.astype("f4"), "y": np.array([[4.0], [5], [6]])}}, flat, [4, 5, 6]),
    "cells": ({"C": list(stack)}, stack, None),
    "sparse": ({"X": scipy.sparse.csc_matrix(reals)}, reals, None),
    "stored-false": ({"X": stored_false}, flat, None),
    "beside-vast": ({"patterns": flat, "W": vast}, flat, None),
}.items():
    save_mat73(gives(f"v73-{name}.mat", values, labels), variables)
save_mat73(refused("v73-oblong.mat", "5×7×3.*--transpose"), {"X": stack.transpose(1, 2, 0)})
gives("v73-oblong.mat", stack, transpose=True)


def save_hdf5(path: str, members: dict[str, Any], **storage: Any) -> None:
    with h5py.File(path, "w") as file:
        for name, value in members.items():
            if isinstance(value, np.ndarray):
                file.create_dataset(name, data=value, **storage)
            else:
                file[name] = value


for dtype in "?", "i1", "u1", ">i2", "<u4", ">i8", "f2", ">f4", "<f8":
    name = np.dtype(dtype).name
    save_hdf5(gives(f"{name}.h5", stack, names), {"images": stack.astype(dtype), "labels": names})
save_hdf5(gives("packed.h5", reals), {"X": reals}, compression="gzip", shuffle=True, fletcher32=True)
save_hdf5(gives("byte-labels.h5", flat, names), {"X": flat, "y": np.char.encode(names, "utf-8")})
save_hdf5(refused("groups.h5", '"test/x".*"train/x".*--array'), {
    "train/x": flat, "train/y": [1, 2, 3], "test/x": ~flat, "test/y": [4, 5, 6],
    "best": h5py.SoftLink("/test/x"), "latest": h5py.SoftLink("/train"),
})
gives("groups.h5", flat, [1, 2, 3], array="/train/x")
gives("groups.h5", ~flat, [4, 5, 6], array="best")
gives("groups.h5", flat, [1, 2, 3], array="latest/x")
with h5py.File(gives("newest.h5", flat), "w", libver="latest", userblock_size=1024) as file:
    file["X"] = flat
with h5py.File(gives("beside-vast.h5", flat), "w") as file:
    file["patterns"] = flat
    file.create_dataset("movie", (10**5, 10**5), "f4", chunks=(100, 100))
refused("beside-vast.h5", "the limit is", array="movie")
with h5py.File(gives("many-chunks.h5", np.tile(flat, (1, 200))), "w") as file:
    file.create_dataset("X", data=np.tile(flat, (1, 200)), chunks=(1, 1))
save_hdf5(refused("records.h5", "records"), {"X": np.zeros(3, "i4,f4")})
save_hdf5(refused("lzf.h5", 'lzf.*compression="gzip"'), {"X": flat}, compression="lzf")

# Each of these leads to a file that is there, and that could be read.
elsewhere = h5py.ExternalLink("bool.h5", "/images")
save_hdf5(refused("link.h5", "never followed"), {"X": elsewhere})
save_hdf5(refused("link-to-link.h5", "never followed", array="alias"),
          {"X": elsewhere, "alias": h5py.SoftLink("/X")})
save_hdf5(refused("linked-group.h5", "never followed", array="all/images"),
          {"all": h5py.ExternalLink("bool.h5", "/")})
save_hdf5(gives("beside-link.h5", flat), {"patterns": flat, "raw": elsewhere})
put("raw.bin", flat.tobytes())
with h5py.File(refused("raw-storage.h5", "never followed"), "w") as file:
    file.create_dataset("X", flat.shape, "u1", external=[("raw.bin", 0, flat.size)])
with h5py.File(refused("virtual.h5", "never followed"), "w") as file:
    layout = h5py.VirtualLayout(stack.shape, "u1")
    layout[:] = h5py.VirtualSource("uint8.h5", "images", stack.shape)
    file.create_virtual_dataset("X", layout)


def save_xlsx(path: str, sheets: dict[str, list[Any]], hidden: str = "") -> None:
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name == hidden else "visible"
        for row in rows:
            sheet.append(row)
    book.save(path)


def rewrite_sheet(source: str, target: str, old: bytes, new: bytes) -> None:
    with zipfile.ZipFile(source) as before, zipfile.ZipFile(target, "w") as after:
        for name in before.namelist():
            after.writestr(name, before.read(name).replace(old, new))


digits = (flat * 1).tolist()
header = ["label", *(f"b{j}" for j in range(35))]
save_xlsx(gives("booleans.xlsx", flat), {"A": flat.tolist()})
save_xlsx(gives("reals.xlsx", reals, within=1e-14), {"A": reals.tolist()})
save_xlsx(gives("labeled.xlsx", flat, names), {"A": [header, *([n, *r] for n, r in zip(names, digits))]})
save_xlsx(gives("indented.xlsx", flat), {"A": [[], [], *([None, *row] for row in digits)]})
save_xlsx(gives("typed.xlsx", flat), {"A": [["".join(map(str, row))] for row in digits]})
days = [datetime.date(2024, 2, day) for day in (27, 28, 29)]
save_xlsx(gives("dates.xlsx", flat, days), {"A": [[day, *row] for day, row in zip(days, digits)]})
save_xlsx(refused("sheets.xlsx", '"train", "2".*--sheet'), {"train": digits, "2": (~flat).tolist()})
gives("sheets.xlsx", flat, sheet="train")
gives("sheets.xlsx", ~flat, sheet="2")
gives("sheets.xlsx", flat, sheet=2)
refused("sheets.xlsx", 'no sheet "test"', sheet="test")
save_xlsx(gives("hidden.xlsx", flat, says='sheet "B"'), {"A": [[5, 6]], "B": digits}, hidden="A")
save_xlsx(refused("hole.xlsx", "empty"), {"A": [[0, 1, 1, 0], [1, None, 0, 0], [1, 1, 0, 1]]})
save_xlsx(refused("formula.xlsx", "row 2, column 2 is a formula"), {"A": [[0, 1, 1], [1, "=1+1", 0]]})
# The saved result is not what the formula would give.
rewrite_sheet("formula.xlsx", gives("saved.xlsx", [[0, 1, 1], [1, 7, 0]], says="saved results"),
              b"</f>", b"</f><v>7</v>")
rewrite_sheet("saved.xlsx", "tidy.xlsx", b"<v></v>", b"")
rewrite_sheet("tidy.xlsx", "saved.xlsx", b"<v />", b"")

# What stays unread
for protocol in range(6):
    for name, value in ("array", flat), ("list", digits), ("dict", {"X": digits}):
        put(refused(f"{name}-{protocol}.pkl", "pickled.*numpy.save"), pickle.dumps(value, protocol))
with zipfile.ZipFile(refused("tensor.pt", "PyTorch.*torch.load"), "w") as archive:
    archive.writestr("tensor/data.pkl", get("list-2.pkl"))
    archive.writestr("tensor/data/0", flat.tobytes())
put(refused("legacy.pt", "PyTorch"), pickle.dumps(0x1950A86A20F9469CFC6C, 2) + get("list-2.pkl"))
