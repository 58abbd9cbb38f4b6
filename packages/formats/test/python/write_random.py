"""Writes seeded random patterns with awkward labels through every writer."""
import sys

import h5py
import numpy as np
import openpyxl
import scipy.sparse
from cases import gives
from matlab73 import save_mat73
from PIL import Image
from scipy.io import savemat

AWKWARD = [
    "#1", "a,b", 'say "hi"', "two words", "bée", "猫", "🐈", "007", "1", "0", "1e3", "-1", "0101",
    "TRUE", "NaN", "?", "label", "<b>&amp;", "a;b", "a\tb", "a\nb", "=1+1", "P1", "2024-01-02", "%",
]
DTYPES = ["?", "u1", "i2", "i4", "f4", "f8"]

for seed in range(int(sys.argv[1])):
    rng = np.random.default_rng(seed)
    count, height, width = (int(length) for length in rng.integers(2, 8, 3))
    stack = rng.random((count, height, width)) < rng.uniform(0.2, 0.8)
    stack[:, 0, :2] = True, False
    stack = rng.permuted(stack.reshape(count, -1), axis=1).reshape(stack.shape)
    flat = stack.reshape(count, -1)
    labels = [str(label) for label in rng.choice(AWKWARD, count)]
    dtype = np.dtype(rng.choice(DTYPES))
    low, high = [(0, 1), (0, 255), (-1, 1)][rng.integers({"b": 1, "u": 2}.get(dtype.kind, 3))]
    values = np.where(flat, high, low).astype(dtype)
    pictures = values.reshape(stack.shape)
    packed = bool(rng.integers(2))

    np.savez(gives(f"{seed}.npz", stack, labels), images=pictures, labels=labels)
    layout = str(rng.choice(["csr", "csc", "coo", "bsr", "dia"]))
    sparse = scipy.sparse.coo_matrix(values).asformat(layout)
    scipy.sparse.save_npz(gives(f"{seed}-sparse.npz", flat), sparse, packed)
    texts = np.array(labels, dtype=object if rng.integers(2) else str)
    savemat(gives(f"{seed}.mat", flat, labels), {"X": values, "labels": texts}, do_compression=packed)
    savemat(gives(f"{seed}-v4.mat", flat), {"X": values * 1.0}, format="4")
    save_mat73(gives(f"{seed}-v73.mat", flat, labels), {"X": values, "labels": labels})
    with h5py.File(gives(f"{seed}.h5", stack, labels), "w") as file:
        file.create_dataset("set/images", data=pictures, compression="gzip" if packed else None)
        file["set/labels"] = labels

    book = openpyxl.Workbook()
    book.active.append(["label", *(f"b{j}" for j in range(height * width))])
    for i, (label, row) in enumerate(zip(labels, values.tolist())):
        book.active.append([label, *row])
        book.active.cell(i + 2, 1).data_type = "s"
    book.save(gives(f"{seed}.xlsx", flat, labels))

    mode = str(rng.choice(["1", "L", "P", "RGB", "RGBA"]))
    first, *rest = (Image.fromarray(page).convert("L").convert(mode) for page in stack)
    first.save(gives(f"{seed}.tif", stack), save_all=True, append_images=rest,
               compression="tiff_lzw" if packed else "raw")
    for kind in "png", "bmp":
        first.save(gives(f"{seed}.{kind}", stack[:1], [seed]))
    first.convert("L").save(gives(f"{seed}.jpg", stack[:1], [seed]), quality=90, progressive=packed)
